# The options each sample needs to follow its source. Flags override them.
version: 1
files:
  "murray.*":
    scale: murray
  "stamatis.*":
    scale: stamatis
  "calixto.*":
    scale: calixto
  "guimaraes.*":
    scale: guimaraes
  "welding.*":
    by: action
  "kerk.*":
    scale: kerk
    method: given
  "cooling-fan.*":
    scale: stamatis
    method: rpc
    importance: S=10,O=8,D=6
  "fishing-vessel*":
    method: er
    weights: S=0.4-0.5,O=0.2-0.35,D=0.15-0.25
  "fishing-vessel-team.*":
    member-weights:
      TM1: 0.3
      TM2: 0.3
      TM3: 0.2
      TM4: 0.1
      TM5: 0.1
  "circuit-breaker*":
    method: mixture
    scale: seven-terms
  "circuit-breaker.*":
    weights: S=0.853,O=0.46,D=0.314
  "circuit-breaker-team.*":
    # The paper states 0.2, 0.4, 0.25, 0.15, but its results follow from these.
    member-weights:
      DM1: 0.4
      DM2: 0.2
      DM3: 0.15
      DM4: 0.25
    member-importance:
      DM1: S=very high,O=moderate,D=low
      DM2: S=very high,O=low,D=very low
      DM3: S=high,O=moderate,D=low
      DM4: S=very high,O=moderate,D=moderate
  "brake-line.*":
    method: fuzzy
    rules: fuzzy-example
    # With no levels of its own, the scale takes its bands from the rules.
    scale: 1-10
  "window-lift.*":
    method: msr
  "actuator.*":
    method: criticality
    scale: mil-std-1629a
  "satellite.*":
    method: rules
    rules: ecss
    scale: ecss
  "infusion-pump.*":
    method: rules
    rules: medical-device
    scale: 1-5
