"""Reduce a heading to its meaning: the set of its words, in English, in any order."""

import re
import unicodedata
from functools import lru_cache

# The first word of a line stands for the others. Spanish, Portuguese and German follow English;
# the second list has French, Italian, Dutch, Polish, Czech, Turkish, Russian, Greek, Chinese.
# Headings, charts and sentences are all read by these.
_SAME = """
max maximum maximal maxi maximo maxima maximale maximaler
min minimum minimal minimo minima minimale minimaler
flow q capacity flowrate vdot caudal gasto flujo vazao capacidad capacidade
flow fordermenge foerdermenge forderstrom foerderstrom volumenstrom durchfluss
head h tdh hmt amt adt cdt altura carga forderhohe foerderhoehe
pressure pressures press presion presiones pressao druck
differential diff diferencial
efficiency eff effy effic efic eta effizienz rendimiento rendimento eficiencia wirkungsgrad
power pwr horsepower potencia leistung
speed revolutions velocidad velocidade rotacao rotacion revoluciones drehzahl
impeller imp impulsor rodete laufrad
diameter dia diam diametro durchmesser
model modelo modell
maker manufacturer make brand vendor mfr fabricante marca hersteller
type tipo typ bauart
stages stage stg etapa etapas estagio estagios stufe stufen stufenzahl
frequency freq frecuencia frequencia frequenz
temperature temperatures temp temperatura temperaturas temperatur
viscosity viscosities visc viscosidad viscosidade viskositat viskositaet
density densidad densidade dichte
liquid liquids fluid fluids liquido liquidos fluido fluidos medium media medien
liquid flussigkeit flussigkeiten fordermedium fordermediums mediums
water agua wasser
vapor vapour
suction inlet succion succao aspiracion
discharge outlet descarga recalque impulsion
materials material materiales materiais werkstoff werkstoffe
solids solid solidos
price precio preco preis
weight peso gewicht
required req reqd requerido requerida erf erforderlich
available avail disponible disponivel vorh vorhanden
shaft eje eixo
brake freno freio
range rango faixa bereich plage campo
continuous cont continua continuo
service servicio servico
name nombre nome

max massimo massima maks maksymalna maksymalne макс максимальный максимальная максимальное
flow debit portata debiet wydajnosc prutok debi подача расход производительность παροχή 流量
flow 吐出し量
head hauteur prevalenza opvoerhoogte podnoszenie напор μανομετρικό 扬程 揚程 全揚程
pressure pression pressione druk cisnienie tlak basınc давление 压力
efficiency rendement sprawnosc ucinnost verim кпд 效率
power puissance potenza vermogen moc vykon guc мощность 功率 轴功率
speed vitesse velocita toerental obroty otacky devir обороты 转速
impeller roue girante waaier wirnik колесо колеса 叶轮 叶轮直径
stages etage etages stadi stadio ступень ступени ступеней
liquid liquide liquides fluide fluides liquidi vloeistof жидкости жидкость
water eau acqua вода воды
solids solides solidi
model modele modello модель марка μοντέλο 型号 型號 型式
temperature temperatuur teplota sıcaklık температура θερμοκρασία 温度
viscosity viscosite viscosita viscositeit lepkosc viskozita viskozite вязкость 粘度
nominal nominale
required requis richiesto vereist wymagane
npshr anpa кавзапас 汽蚀余量 必需汽蚀余量
"""
_CYRILLIC_UNITS = {
    "м": "m", "мм": "mm", "л": "L", "ч": "h", "час": "h", "с": "s", "мин": "min", "квт": "kW",
    "вт": "W", "бар": "bar", "мпа": "MPa", "кпа": "kPa", "об": "1", "гц": "Hz",
}  # fmt: skip
_FILLERS = frozenset(
    (
        *("of", "the", "de", "do", "da", "del", "der", "al", "no", "number", "rate", "total"),
        *("pump", "bomba", "pumpe", "manometrica", "manometrique", "totale", "value", "values"),
    )
)
_SYMBOLS = str.maketrans({"η": " eta ", "ø": " diameter ", "⌀": " diameter ", "δ": "d", "∆": "d"})


def folded(text: str) -> str:
    """Lower case without accents."""
    if text.isascii():
        return text.lower()
    text = unicodedata.normalize("NFKD", text.casefold().translate(_SYMBOLS))
    return "".join(letter for letter in text if not unicodedata.combining(letter))


_MEANING = {folded(word): line.split()[0] for line in _SAME.splitlines() for word in line.split()}


def in_latin(unit: str) -> str:
    """Write м3/ч as m3/h."""
    if "°" in unit:
        return unit.replace("С", "C")
    return re.sub("(?i)[а-я]+", lambda word: _CYRILLIC_UNITS.get(word[0].lower(), word[0]), unit)


@lru_cache(maxsize=16_384)
def words_of(text: str) -> frozenset[str]:
    """`Caudal máximo`, `Qmax` and `Max. flow rate` all give {max, flow}."""
    text = folded(re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text))
    text = re.sub(r"\b([qhpnt])(max|min)(?![a-z])", r"\1 \2", text)
    words = [_MEANING.get(word, word) for word in re.findall(r"[^\W_]+|%", text)]
    return frozenset(words) - _FILLERS or frozenset(words)


def known_spellings() -> frozenset[str]:
    return frozenset(_MEANING)


def spellings(word: str) -> str:
    """A pattern for a word in every language, in lower case and without accents."""
    same = (spelling for spelling, meaning in _MEANING.items() if meaning == word)
    return "|".join(sorted(same, key=len, reverse=True))
