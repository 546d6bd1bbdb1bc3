# Shaft seals, as makers write them, with the piping plans of API 682. A text that names two
# arrangements shows neither. `loose_names` and `flush_plans` give way to a dual seal beside them.
# Plans 52, 53, 71, 72, 75 and 76 are from sealfaqs.com's summary of API 682; the rest is from memory.
format: 1
seals:
  sealless:
    arrangement: sealless
    names: [sealless, no seal, no shaft seal, without seal, without shaft seal, glandless, magnetic, magnet drive, magnetically, mag drive, mag coupled, canned, hermetic, hermetically, wet rotor, api 685,
      magnetkupplung, magnetgekuppelt, magnetantrieb, spaltrohrmotor, dichtungslos, wellendichtungslos, hermetisch, magnetique, rotor noye, sans garniture, magnetico, magnetica, sin sello, sem selo,
      magneetkoppeling, магнитная муфта, 磁力, 屏蔽]
  dual:
    arrangement: dual
    plans: [52, 53, 54, 55, 71, 72, 74, 75, 76]
    names: [double, dual, dbl, dms, tandem, back to back, face to face, face to back, two seals, two mechanical seals, twin, barrier fluid, buffer fluid, containment seal,
      arrangement 2, arrangement 3, arr 2, arr 3, 2cw, 2nc, 3cw, 3nc, 53a, 53b, 53c, cartex dn, doppel, doppelt, doppelte, doppeltwirkend, doppeltwirkende, doppelwirkend, doppelwirkende,
      doppelgleitringdichtung, doppeldichtung, tandemdichtung, dos a dos, doble, duplo, dupla, doppia, doppio, dubbel, dubbele, podwojne, cift, двойное, 双端面, 串联]
  single:
    arrangement: single
    flush_plans: [1, 11, 12, 13, 14, 31, 51, 61, 62, 65, 66]
    loose_names: [mechanical, mechanical seal, mech, mech seal, cartridge, bellows, pusher, gleitringdichtung, glrd, mecanique, mecanico, meccanica, mechanische, mechaniczne, mekanik, торцевое, 机械密封, en 12756, din 24960]
    names: [single, arrangement 1, arr 1, 1cw, cartex sn, einfach, einfache, einfachwirkend, einfachwirkende, einzel, einzelgleitringdichtung, einfachgleitringdichtung, einzeldichtung,
      simple, sencillo, simples, singola, singolo, semplice, enkel, enkele, pojedyncze, одинарное, 单端面]
  cooled:
    arrangement: single
    cooled: true
    flush_plans: [2, 21, 22, 23, 32, 41]
    loose_names: [cooled, cooler, cooling, gekuhlt, gekuhlte, refroidie, refrigerado]
  packing:
    arrangement: packing
    names: [packing, packed, packed gland, double packing, double packed, double gland, single gland, stuffing box, expeller, dynamic seal, stopfbuchse, stopfbuchspackung, packung, tresse, tresses, presse etoupe,
      empaquetadura, prensaestopas, gaxeta, baderna, stopbus, сальник, 填料]
  lip:
    arrangement: lip seal
    names: [lip, double lip, dual lip, single lip, triple lip, oil seal, radial shaft seal, wellendichtring, radialwellendichtring, simmerring, lippendichtung, levre, double levre, reten, retentor, doble labio]
  beside_the_point:  # these hold a word of an arrangement, and mean none
    names: [double spring, dual spring, single spring, single coil, double coil, double balanced, double balance, dual balanced, double suction, double volute, double ended, double o-ring, double row, single stage,
      double containment, single containment, twin screw, magnetic separator, magnetic filter, magnetic strainer, magnetic bearing isolator, magnetic bearing isolators]
