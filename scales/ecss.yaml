version: 1
title: Severity categories 1 to 4 and probability numbers for space systems
source: ECSS-Q-ST-30-02C (2009)
bounds: 1-4
severity:
  bounds: 4-1
  # For a safety impact, a hazard, a redundancy and a single point of failure.
  suffixes: [S, H, R, SP, SH, SR, HR, SHR, SSP, HSP, SHSP, SPF]
  mirrored-headers: [SN, Severity number]
  levels:
    - {rating: 1, label: Catastrophic, criteria: "Lives, the launch site or the system are at stake, or the failure spreads"}
    - {rating: 2, label: Critical, criteria: "The mission is lost, or someone is hurt for a time"}
    - {rating: 3, label: Major, criteria: The mission suffers badly}
    - {rating: 4, label: [Minor, Negligible], criteria: The mission suffers little or not at all}
occurrence:
  mirrored-headers: [PN]
  levels:
    - {rating: 4, label: Probable, criteria: More likely than 1 in 10}
    - {rating: 3, label: Occasional, criteria: Up to 1 in 10}
    - {rating: 2, label: Remote, criteria: "Up to 1 in 1,000"}
    - {rating: 1, label: Extremely remote, criteria: "Up to 1 in 100,000"}
  rates:
    4: over 0.1
    3: over 1e-3 to 0.1
    2: over 1e-5 to 1e-3
    1: 0 to 1e-5
detection:
  mirrored-headers: [DN, Detection number]
