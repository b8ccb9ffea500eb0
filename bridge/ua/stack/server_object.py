"""The values under the Server object: status, build, capabilities, limits and diagnostics."""

from collections.abc import Callable, Iterator, Sequence
from datetime import UTC

from asyncua import ua

from bridge import __version__
from bridge.ua.nodes import Node
from bridge.ua.stack import limits
from bridge.ua.stack.contracts import StackSettings
from bridge.ua.stack.ids import Id, standard
from bridge.ua.stack.space import AddressSpace
from bridge.ua.stack.status import Code, status

PRODUCT = "ua-bridge"
PRODUCT_URI = "urn:ua-bridge"
TRANSPORT = "http://opcfoundation.org/UA-Profile/Transport/uatcp-uasc-uabinary"

_Type = ua.VariantType
_BUILD = {
    "ProductUri": PRODUCT_URI,
    "ManufacturerName": PRODUCT,
    "ProductName": PRODUCT,
    "SoftwareVersion": __version__,
    "BuildNumber": __version__,
    "BuildDate": ua.get_win_epoch(),  # The standard's "not known".
}
_LIMITS = {
    "MaxArrayLength": limits.OPERATIONS,
    "MaxStringLength": limits.OPERATION_SIZE // 2,
    "MaxByteStringLength": limits.OPERATION_SIZE // 2,
    "MaxSessions": limits.SESSIONS,
    "MaxSubscriptions": limits.SUBSCRIPTIONS,
    "MaxSubscriptionsPerSession": limits.SUBSCRIPTIONS_PER_SESSION,
    "MaxMonitoredItems": limits.MONITORED_ITEMS,
    "MaxMonitoredItemsPerSubscription": limits.MONITORED_ITEMS,
    "MaxMonitoredItemsQueueSize": limits.VALUE_QUEUE,
    "MaxSelectClauseParameters": limits.SELECT_CLAUSES,
    "MaxWhereClauseParameters": limits.WHERE_ELEMENTS,
    "OperationLimits_MaxNodesPerRead": limits.OPERATIONS,
    "OperationLimits_MaxNodesPerWrite": limits.OPERATIONS,
    "OperationLimits_MaxNodesPerBrowse": limits.OPERATIONS,
    "OperationLimits_MaxNodesPerRegisterNodes": limits.OPERATIONS,
    "OperationLimits_MaxNodesPerTranslateBrowsePathsToNodeIds": limits.OPERATIONS,
    "OperationLimits_MaxMonitoredItemsPerCall": limits.OPERATIONS,
    "OperationLimits_MaxNodesPerMethodCall": limits.CALLS,
    "OperationLimits_MaxNodesPerHistoryReadData": limits.HISTORY_NODES,
    "OperationLimits_MaxNodesPerHistoryReadEvents": limits.HISTORY_NODES,
}
# A profile is a claim of conformance, and no conformance tool has been run on the services.
_PROFILES = [TRANSPORT]
_OF_HISTORY = (
    "HistoryServerCapabilities_AccessHistoryDataCapability",
    "HistoryServerCapabilities_AccessHistoryEventsCapability",
    "HistoryServerCapabilities_ServerTimestampSupported",
)
_NOT_COLLECTED = (
    Id.Server_ServerDiagnostics_SubscriptionDiagnosticsArray,
    Id.Server_ServerDiagnostics_SessionsDiagnosticsSummary_SessionSecurityDiagnosticsArray,
)


class ServerObject:
    def __init__(
        self,
        space: AddressSpace,
        settings: StackSettings,
        diagnostics: dict[str, Callable[[], ua.Variant]],
        has_history: Callable[[], bool],
    ) -> None:
        self._started = ua.DateTime.now(UTC)
        changing: dict[str, Callable[[], ua.Variant]] = {
            "Server_ServerStatus": self._status,
            "Server_ServerStatus_CurrentTime": lambda: ua.Variant(ua.DateTime.now(UTC)),
            **diagnostics,
            **dict.fromkeys(_OF_HISTORY, lambda: ua.Variant(has_history())),
        }
        # The variables that change by themselves, and how to read each.
        self.ticking = {
            space.find(standard(getattr(Id, name))): read for name, read in changing.items()
        }
        history = space.find(standard(Id.HistoryServerCapabilities))

        self._values = dict.fromkeys(
            (space.find(standard(each)) for each in _NOT_COLLECTED),
            ua.DataValue(StatusCode=status(Code.BadOutOfService)),
        )
        for node in _variables(space, history):
            is_flag = node.attributes.data_type == standard(Id.Boolean)
            self._set(node, ua.Variant(False) if is_flag else ua.Variant(0, _Type.UInt32))
        for name, value in self._constants(settings).items():
            self._set(space.find(standard(getattr(Id, name))), value)
        self._own_uri = settings.application_uri
        self.set_namespaces(space, settings.namespaces)

    def set_namespaces(self, space: AddressSpace, uris: Sequence[str]) -> Node:
        """`uris` are those from index 2 on. Returns the NamespaceArray."""
        node = space.find(standard(Id.Server_NamespaceArray))
        self._set(node, ua.Variant(["http://opcfoundation.org/UA/", self._own_uri, *uris]))
        return node

    def _set(self, node: Node, value: ua.Variant) -> None:
        self._values[node] = ua.DataValue(value, SourceTimestamp=self._started)

    def value(self, node: Node) -> ua.DataValue:
        """The value of any node without a binding."""
        if read := self.ticking.get(node):
            return ua.DataValue(read(), SourceTimestamp=ua.DateTime.now(UTC))
        return self._values.get(node) or ua.DataValue(
            node.attributes.value, SourceTimestamp=self._started
        )

    def _status(self) -> ua.Variant:
        now, build = ua.DateTime.now(UTC), ua.BuildInfo(**_BUILD)
        return ua.Variant(
            ua.ServerStatusDataType(self._started, now, ua.ServerState.Running, build)
        )

    def _constants(self, settings: StackSettings) -> dict[str, ua.Variant]:
        uri = settings.application_uri
        state = {
            "StartTime": ua.Variant(self._started),
            "State": ua.Variant(ua.ServerState.Running, _Type.Int32),
            "SecondsTillShutdown": ua.Variant(0, _Type.UInt32),
            "ShutdownReason": ua.Variant(ua.LocalizedText("")),
            "BuildInfo": ua.Variant(ua.BuildInfo(**_BUILD)),
            **{f"BuildInfo_{name}": ua.Variant(value) for name, value in _BUILD.items()},
        }
        capabilities = {
            "ServerProfileArray": ua.Variant(_PROFILES),
            "LocaleIdArray": ua.Variant(["en"]),
            "MinSupportedSampleRate": ua.Variant(0.0),
            "MaxBrowseContinuationPoints": ua.Variant(limits.CONTINUATION_POINTS, _Type.UInt16),
            "MaxHistoryContinuationPoints": ua.Variant(limits.CONTINUATION_POINTS, _Type.UInt16),
            "MaxQueryContinuationPoints": ua.Variant(0, _Type.UInt16),
            "SoftwareCertificates": ua.Variant([], _Type.ExtensionObject),
            "ConformanceUnits": ua.Variant([], _Type.QualifiedName),
            **{name: ua.Variant(limit, _Type.UInt32) for name, limit in _LIMITS.items()},
        }
        return {
            "Server_ServerArray": ua.Variant([uri]),
            "Server_ServiceLevel": ua.Variant(255, _Type.Byte),
            "Server_Auditing": ua.Variant(True),
            "Server_ServerDiagnostics_EnabledFlag": ua.Variant(True),
            "Server_ServerRedundancy_RedundancySupport": ua.Variant(0, _Type.Int32),
            "OPCUANamespaceMetadata_StaticStringNodeIdPattern": ua.Variant(""),
            "OPCUANamespaceMetadata_IsNamespaceSubset": ua.Variant(True),
            "HistoryServerCapabilities_MaxReturnDataValues": ua.Variant(
                limits.HISTORY_VALUES, _Type.UInt32
            ),
            "HistoryServerCapabilities_MaxReturnEventValues": ua.Variant(
                limits.HISTORY_EVENTS, _Type.UInt32
            ),
            **{f"Server_ServerStatus_{name}": value for name, value in state.items()},
            **{f"Server_ServerCapabilities_{name}": value for name, value in capabilities.items()},
        }


def _variables(space: AddressSpace, root: Node) -> Iterator[Node]:
    for child in space.children(root):
        if child.attributes.node_class == ua.NodeClass.Variable:
            yield child
        yield from _variables(space, child)
