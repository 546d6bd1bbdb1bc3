"""Settle each pump's type, from the file's own word or from the user's."""

from collections.abc import Sequence
from fnmatch import fnmatchcase

import numpy as np

from selector.catalog.candidates import known_types, type_id, unknown_type
from selector.catalog.names import name_key
from selector.catalog.rows import Rows, categorical
from selector.catalog.statements import brief
from selector.catalog.store import CatalogRules
from selector.errors import Problem
from selector.importers.mapping import ImportMapping
from selector.tables.options import Question, Unclear

BLANK = "(blank)"  # stands for the pumps whose type the file leaves blank


def resolve_types(
    rows: Rows, mapping: ImportMapping, rules: CatalogRules, replaced: Sequence[str] = ()
) -> list[str]:
    """Write each row's type as its id, or ask for those that are missing or unknown.

    Returns notes on the types that the mapping chose. `replaced` are the files' own words, in
    columns that the user's type for all has already taken the place of.
    """
    models, written = rows.text("model"), rows.text("type")
    pairs, first, codes = np.unique(
        models.codes.astype(int) * len(written.categories) + written.codes,
        return_index=True,
        return_inverse=True,
    )
    named = set(models.codes[written.codes > 0].tolist())
    own_types = {
        name_key(mapping.renamed(model)): values["type"]
        for model, values in mapping.models.items()
        if values.get("type")
    }
    ids, questions = [], {}
    used: set[str] = set()
    overruled = list(replaced)
    retyped: dict[str, dict[str, None]] = {}
    for pair, position in zip(pairs.tolist(), first.tolist(), strict=True):
        model_code, type_code = divmod(pair, len(written.categories))
        model, word = models.categories[model_code], written.categories[type_code]
        if not word and model_code in named:  # another of its rows says
            ids.append("")
            continue
        keys = [
            key for key in mapping.types if _matches(key, model) or _matches(key, word or BLANK)
        ]
        used.update(keys)
        chosen = [mapping.types[key] for key in keys]
        chosen = [own_types[name_key(model)]] if name_key(model) in own_types else chosen
        overruled += [word] * (not chosen)
        word = chosen[0] if chosen else mapping.set.get("type") or word
        ids.append(type_id(word, rules) or "")
        if chosen:
            retyped.setdefault(ids[-1], {})[model] = None
        if not ids[-1] and word not in questions:
            said = (
                unknown_type(word, rules)
                if word
                else (f"model '{model}' has no type", known_types(rules))
            )
            problem = Problem(str(rows.text("file")[position]), "", *said)
            from_file = word and not chosen and word != mapping.set.get("type")
            questions[word] = (
                Question("types", word or BLANK, problem, "end_suction")
                if from_file or (named and not word)
                else Question("set", "type", problem, "end_suction")
            )
    if questions:
        raise Unclear.asking(list(questions.values()))
    rows.texts["type"] = categorical(codes, ids)
    return (
        _replacing(overruled, mapping, rules)
        + [
            f"type is {name} for {', '.join(list(names)[:6])}{' and others' * (len(names) > 6)}"
            for name, names in retyped.items()
        ]
        + [f"no model or type is named '{key}'" for key in mapping.types if key not in used]
    )


def _matches(key: str, text: str) -> bool:
    return key.lower() == text.lower() or fnmatchcase(text.lower(), key.lower())


def _replacing(words: list[str], mapping: ImportMapping, rules: CatalogRules) -> list[str]:
    general = type_id(mapping.set.get("type", ""), rules)
    others = [word for word in words if general and word and type_id(word, rules) != general]
    return [f"the type {general}, given for all, replaces the file's {brief(others)}"] * bool(
        others
    )
