# The gateway file of a fresh install. The manual's configuration.md explains the keys.
# After a change: sudo systemctl reload ua-bridge
# A change under "server" needs a restart instead.

server:
  # The name is part of the namespace URI. Choose it before clients bind their tags.
  name: gateway
  endpoint: opc.tcp://0.0.0.0:4840
  # Keep this line: it tells "sudo ua-bridge user" and "cert" where the service's files are.
  state_dir: /var/lib/ua-bridge

# No controller is polled until you list it. To find yours: sudo ua-bridge scan /dev/ttyUSB0
lines: []
