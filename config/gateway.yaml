# yaml-language-server: $schema=gateway.schema.json
# An example gateway file. docs/configuration.md explains every key.
# Try it with: ua-bridge check config/gateway.yaml

server:
  name: gw1                          # part of the namespace URI, so keep it once clients are bound
  endpoint: opc.tcp://0.0.0.0:4840
  state_dir: /var/lib/ua-bridge      # certificates, users, history
  # host_names: [gw1.plant.local]    # further names that clients use, for the certificate
  # Without these two, only encrypted connections, trusted clients and named users get in.
  # allow_unencrypted: true
  # anonymous_role: viewer

history: {retention: 7d}             # or false
web: {listen: "127.0.0.1:8484"}      # the read-only status page; off when absent
# recipes: {folder: recipes}         # see docs/settings.md
# mqtt: {broker: "mqtts://broker:8883", group: Plant1}   # see docs/mqtt.md

lines:
  - name: ovens
    port: /dev/ttyUSB0               # a name under /dev/serial/by-id survives replugging
    baud: 19200                      # serial settings left out are the profiles' factory values
    timeout: 300ms                   # for a reply, on top of the frames' own wire time
    poll: {process: 500ms, settings: 30s}
    controllers:
      - name: Oven1                  # gives NodeIds such as ns=2;s=Oven1.Channel3.Setpoint
        profile: tx800
        unit: 1
        channels: 8
        labels: {1: Preheat, 2: Soak}
        overrides:
          Setpoint: {max: 250}       # no client can set any channel higher
      - name: HotRunner
        profile: ai8x88
        unit: 2
        channels: 16

  - name: lab
    port: rtu+tcp://192.0.2.10:4001  # a serial device server; tcp://host:502 for a Modbus gateway
    controllers:
      - name: Chamber
        profile: us9256p
        unit: 1
        read_only: true              # refuses every write and method
