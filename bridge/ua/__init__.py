"""The OPC UA front end: information model, services, certificates and export."""
