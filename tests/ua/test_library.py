import subprocess
import sys

from asyncua.server.standard_address_space import standard_address_space_services as stock

from bridge.ua.library import standard_model_parts


def test_a_serving_process_loads_neither_the_client_nor_the_server_of_asyncua():
    code = """
import argparse, sys, bridge.cli.serving
bridge.cli.serving.prepare(argparse.Namespace(verbose=False, trace=False))
import bridge.demo, bridge.ua.stack.base_model as model
published = model.standard(model.Id.OPCUANamespaceMetadata_NamespacePublicationDate)
assert model.base_model().nodes[published].attributes.value.Value.tzname() == "UTC"
print(*sys.modules)
"""
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "asyncua.ua.ua_binary" in loaded
    assert not {"asyncua.client", "asyncua.server", "asyncua.common.node", "dateutil"} & {*loaded}
    assert not [name for name in loaded if "standard_address_space" in name]


def test_the_parts_of_the_standard_model_are_those_that_asyncua_calls():
    called = stock.create_standard_address_space_Services.__code__.co_names
    assert tuple(part.__name__ for part in standard_model_parts()) == called
