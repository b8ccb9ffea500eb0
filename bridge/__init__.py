"""An OPC UA server for Modbus RTU temperature controllers."""

__version__ = "0.2.0"
