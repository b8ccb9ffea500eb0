# The file from which commit 6db2696 wrote surface.tsv and the folder state.
server:
  name: released
  endpoint: opc.tcp://127.0.0.1:0
  state_dir: state
  allow_unencrypted: true
  anonymous_role: engineer
history: {retention: 36500d}
web: {listen: "127.0.0.1:0"}
lines:
  - {name: a, port: tx800, timeout: 1s, controllers: [{name: Oven, profile: tx800, unit: 1, channels: 2}]}
  - {name: b, port: ai8x88, timeout: 1s, controllers: [{name: Runner, profile: ai8x88, unit: 1, channels: 2}]}
  - {name: c, port: mmc, timeout: 1s, controllers: [{name: Extruder, profile: mmc, unit: 1, channels: 4}]}
  - {name: d, port: kce, timeout: 1s, controllers: [{name: Kiln, profile: kce, unit: 1}]}
  - {name: e, port: us9256p, timeout: 1s, controllers: [{name: Chamber, profile: us9256p, unit: 1, channels: 2}]}
