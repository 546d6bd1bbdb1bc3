# Where figures come from.
#   published: seen in the cited text.
#   secondary: a second-hand account of a standard, or a trade page or maker's range.
#   estimate:  engineering judgement, not confirmed.
# The texts of the HI, API, ISO, EN and NFPA standards and of Ten States were not read.
format: 1
sources:
  estimate: {citation: "Engineering estimate, not confirmed", founded: estimate}
  duty: {citation: "The duty's own requirement", founded: published}
  catalog: {citation: "The maker's catalog data", founded: published}
  generic: {citation: "The generic range of pump-selector, made from nominal sizes and formulas", founded: estimate}
  ludwigson-displacement: {citation: "M. Ludwigson, Positive Displacement Pump Selection, SunCam", founded: published}
  ludwigson-vertical: {citation: "M. Ludwigson, Vertical Pump Selection, SunCam", founded: published}
  al-shannag: {citation: "M. Al-Shannag, Pumps and Pumping of Liquids, lecture notes", founded: published}
  pumps-selection: {citation: "Pumps Selection (author not named)", founded: published}
  centrifugal-displacement: {citation: "Centrifugal and Positive Displacement Pumps (author not named)", founded: published}
  iapws: {citation: "IAPWS-95 and IAPWS 2008 viscosity, as computed by the chemicals package", founded: published}
  perry: {citation: "Perry's Chemical Engineers' Handbook, 8th edition, as tabulated in the chemicals package", founded: secondary}
  ten-states: {citation: "Ten States Standards, as reported by Ludwigson, Vertical Pump Selection, Solids Handling", founded: secondary}
  sewer-codes: {citation: "Virginia and Illinois sewage works regulations on force mains", founded: secondary, address: "https://law.lis.virginia.gov/admincode/title9/agency25/chapter790/section440/"}
  wet-well: {citation: "Ten States holding time, as reported by headlosscalculator.com", founded: secondary, address: "https://headlosscalculator.com/learn/wetwell-cycle-time-sizing"}
  ksb-starts: {citation: "KSB RDL operating manual, starts per hour", founded: secondary, address: "https://www.easymanua.ls/ksb/rdl/manual?p=25"}
  hi-9.6.1: {citation: "ANSI/HI 9.6.1 NPSH margins, from a second-hand summary", founded: secondary, address: "https://studylib.net/doc/26301095/npsh-margin-"}
  hi-9.6.3: {citation: "ANSI/HI 9.6.3 operating regions, as reported by Pumps & Systems and Intro to Pumps", founded: secondary, address: "https://www.introtopumps.com/pump-terms/por-preferred-operating-range/"}
  hi-9.6.7: {citation: "ANSI/HI 9.6.7 viscosity correction, from second-hand accounts", founded: secondary, address: "https://docs.aft.com/fathom/ViscosityCorrection.html"}
  hi-9.8: {citation: "ANSI/HI 9.8 intake design, as reported by Ludwigson, Vertical Pump Selection, Intake Dimensions", founded: secondary}
  api-610: {citation: "API 610, from a second-hand summary of its design requirements", founded: secondary, address: "https://www.scribd.com/document/772804401/API-610-Basic-Pumps-Design-Requirements"}
  api-610-motors: {citation: "API 610 driver margins, as reported by Pumps & Systems, May 2017", founded: secondary, address: "https://www.pumpsandsystems.com/pumps-motors/may-2017-selection-tips-pump-drivers?page=2"}
  nfpa-20: {citation: "NFPA 20 fire pump curve, from second-hand accounts", founded: secondary, address: "https://calcengineer.com/plumbing/fire-pump-performance-curve/"}
  nfpa-20-lift: {citation: "NFPA 20 on suction lift, as quoted on Eng-Tips", founded: secondary, address: "http://www.eng-tips.com/viewthread.cfm?qid=239616"}
  nfpa-20-churn: {citation: "NFPA 20 on shut-off plus suction pressure, as reported by industrialmonitordirect.com", founded: secondary, address: "https://industrialmonitordirect.com/blogs/knowledgebase/fire-pump-maximum-static-suction-pressure-and-rp-backflow-calculations"}
  nfpa-20-demand: {citation: "NFPA 20 on a fire pump's demand, as reported in ASPE Pipeline", founded: secondary, address: "https://aspe.org/pipeline/engineering-considerations-for-stationary-fire-pump-installations/"}
  driller-tanks: {citation: "B. Pelikan, How to Calculate and Control Pressure Tank Drawdown, The Driller, February 2006", founded: secondary, address: "https://thedriller.com/articles/84709-how-to-calculate-and-control-pressure-tank-drawdown"}
  ie3-motors: {citation: "IE3 efficiencies of IEC 60034-30-1 at 50 Hz, from a second-hand table", founded: secondary}
  nema-premium: {citation: "NEMA Premium efficiencies of enclosed motors, as listed in the fluids package", founded: secondary}
  part-load-losses: {citation: "10 CFR 431, subpart Y, appendix A, as coded in a calculator of the pump energy index", founded: secondary}
  circulator-profile: {citation: "The load profile of the circulator energy index, in a Grundfos brochure", founded: secondary, address: "https://www.manualshelf.com/manual/grundfos/49z90204/brochure-english/page-54.html"}
  crank-motion: {citation: "Ludwigson, Positive Displacement Pump Selection, for 1, 2, 3 and 5 cylinders; the others worked out from the motion of a crank", founded: estimate}
  eu-547: {citation: "Regulation (EU) 547/2012 efficiency floor, from a second-hand account", founded: secondary, address: "http://ipumps.eu/mei/"}
  suction-speed: {citation: "Industry practice on suction specific speed, midstreamcalculator.com", founded: secondary, address: "https://midstreamcalculator.com/calculators/pumps/suction-specific-speed.html"}
  temperature-rise: {citation: "The Engineering ToolBox, minimum continuous flow", founded: secondary, address: "http://www.engineeringtoolbox.com/centrifugal-pumps-minimum-continuous-flow-d_1445.html"}
  relief-valves: {citation: "Relief Valves, civilengineeringhandbook.tk", founded: secondary, address: "https://www.civilengineeringhandbook.tk/centrifugal-pumps-3/relief-valves.html"}
  acceleration: {citation: "Acceleration Head, Pumps & Systems", founded: secondary, address: "https://www.pumpsandsystems.com/topics/pumps/centrifugal-pumps/acceleration-head?page=2"}
  fb-handbook: {citation: "FB Bombas, Pump Engineering Handbook", founded: secondary, address: "https://github.com/fb-bombas/pump-engineering-handbook"}
  hypochlorite: {citation: "How to Select a Sodium Hypochlorite Pump, Pumps & Systems", founded: secondary, address: "https://pumpsandsystems.com/how-select-sodium-hypochlorite-pump"}
  iec-sizes: {citation: "IEC rated motor outputs, as listed by Drive Constructor", founded: secondary, address: "https://github.com/Alexey1Gavrilov/drive-constructor-site"}
  nema-sizes: {citation: "NEMA motor sizes, as listed in the fluids package and 10 CFR 431.25", founded: secondary}
  compatibility: {citation: "Cole-Parmer chemical compatibility chart, second-hand, made stricter in places", founded: secondary, address: "https://github.com/lachlanmonty/ChemicalCompatibilityDatabase"}
  laliberte: {citation: "Laliberté's model of aqueous solutions, as computed by the thermo package, and suppliers' data", founded: secondary}
  iso-vg: {citation: "ISO viscosity grades with typical figures at 100 °C, Lubesolut", founded: secondary, address: "https://lubesolut.com/en/herramientas/tabla-viscosidades"}
  iso-8217: {citation: "ISO 8217 marine fuel grades, from suppliers' summaries", founded: secondary, address: "https://enetrans.com.sg/?page_id=28"}
  sludge-viscosity: {citation: "The Engineering ToolBox, sewage sludge viscosity", founded: secondary, address: "https://engineeringtoolbox.com/amp/sewage-slude-viscosity-solids-content-d_2217.html"}
  seawater: {citation: "Seawater of 35 g/kg, as computed by the CoolProp package", founded: secondary}
  # Sizes that makers offer
  walas: {citation: "Walas' rules of thumb, as reported by engineersfield.com", founded: secondary, address: "https://engineersfield.com/pumps-design-rules-of-the-thumb/"}
  goulds-3196: {citation: "Range of the Goulds 3196, industrialrank.com", founded: secondary, address: "https://industrialrank.com/pumps/xylem-goulds-3196-review/"}
  double-suction: {citation: "Double suction pumps, bbpmfg.com", founded: secondary, address: "https://bbpmfg.com/blog/double-suction-pump/"}
  propeller-turbine: {citation: "Propeller and turbine pumps, pump-heat-exchanger.blogspot.com", founded: secondary, address: "http://pump-heat-exchanger.blogspot.com/2008/08/propeller-and-turbine-pumps.html"}
  roth: {citation: "Roth Pump, Regenerative Turbine Pump", founded: secondary, address: "https://rothpump.com/regenerative-turbine-pump-little-pump-big-head.html"}
  godwin: {citation: "Range of Godwin Dri-Prime pumps, mqworld.com", founded: secondary, address: "https://mqworld.com/2010/04/23/godwin-pumps-celebrates-40th-anniversary-of-the-dri-prime-pump-line/"}
  hermetic: {citation: "Hermetic canned motor pumps for hot oil, Star Pump Alliance", founded: secondary, address: "https://www.starpumpalliance.com/energy/the-sealless-technology-for-sustainable-power-generation/"}
  cantilever-pumps: {citation: "Cantilever Pumps, PumpScout", founded: secondary, address: "https://pumpscout.com/all-pump-types/cantilever-pumps-ptid106.html"}
  air-diaphragm: {citation: "Air-operated diaphragm pumps, civilengineeringhandbook.tk", founded: secondary, address: "https://www.civilengineeringhandbook.tk/centrifugal-pumps-3/info-xzb.html"}
  pulsafeeder: {citation: "Pulsafeeder, hydraulic metering pumps", founded: secondary, address: "http://www.pulsafeeder.com/support/application/Hydraulic_Metering.asp"}
  gri-bellows: {citation: "GRI standard bellows metering pumps", founded: secondary, address: "http://www.gripumps.com/products/bellows-metering-pumps/standard-bellows-metering/"}
  mud-pumps: {citation: "Gardner Denver drilling mud pumps", founded: secondary, address: "https://www.gardnerdenver.com/en-us/pumps/drilling-mud-pumps"}
  verder: {citation: "Verderflex VF80 manual", founded: secondary, address: "https://music.manualsonline.com/manuals/mfg/verdero/vf80.html?p=13"}
  hydraulic-pumps: {citation: "Hydraulic Pump, SourceBySpec", founded: secondary, address: "https://www.sourcebyspec.com/encyclopedia/hydraulic-pump.html"}
  flexible-impeller: {citation: "Flexible Impeller Pumps, PumpScout", founded: secondary, address: "https://pumpscout.com/all-pump-types/flexible-impeller-pumps-ptid100.html"}
  brennan: {citation: "J. R. Brennan, High Efficiency Multiple Screw Pumps, Pumps & Systems, April 2007", founded: secondary}
  army-sludge: {citation: "US Army TM 5-814-3, sludge pumps", founded: secondary, address: "https://buildingcriteria1.tpub.com/ufc_3_240_09fa/ufc_3_240_09fa0147.htm"}
