format: 1
name: link-limits
description: How long an outage, and how much loss, the two best estimators can take
scenarios: [kardsat-far]
estimators: [carrier, rd-hatch-avg]
seeds: 8

cases:
  - name: outage
    link: {outages: [{start: 900s, duration: 0s}]}
    search: {parameter: "link.outages[0].duration", from: 0s, to: 4800s, step: 30s, requirements: [R5-position]}
  - name: loss
    link: {timeline: [{at: 200s, loss: 0}]}
    search: {parameter: "link.timeline[0].loss", from: 0%, to: 100%, step: 1%, requirements: [R5-position]}
