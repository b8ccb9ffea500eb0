"""The MQTT front end: Sparkplug B or JSON. Importing it loads aiomqtt."""

from bridge.mqtt.front_end import serving_mqtt

__all__ = ["serving_mqtt"]
