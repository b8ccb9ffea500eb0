"""The View service set: browsing, and following paths."""

from asyncua import ua

from bridge.ua.nodes import Node
from bridge.ua.stack import limits
from bridge.ua.stack.ids import NULL
from bridge.ua.stack.request import Request, for_each, require
from bridge.ua.stack.session import Session
from bridge.ua.stack.space import AddressSpace, Edge
from bridge.ua.stack.status import GOOD, Code, ServiceError

_Mask = ua.BrowseResultMask
_Direction = ua.BrowseDirection
_NO_NAME = ua.QualifiedName()
_NO_TEXT = ua.LocalizedText()
_WHOLE_PATH = 2**32 - 1


class _Pages:
    """The pages of one response."""

    def __init__(self, session: Session, request: Request) -> None:
        self._points = session.browse_points
        self._request = request
        self.size = 0

    def cut(self, edges: list[Edge], size: int, mask: int) -> ua.BrowseResult:
        self.size += min(len(edges), size)
        if self.size > limits.REFERENCES_PER_RESPONSE:
            raise ServiceError(Code.BadResponseTooLarge)
        rest = edges[size:]
        point = self._points.keep(self._request, (rest, size, mask)) if rest else None
        return ua.BrowseResult(GOOD, point, [_describe(edge, mask) for edge in edges[:size]])


class ViewServices:
    def __init__(self, space: AddressSpace) -> None:
        self._space = space

    def _follow(
        self, node: Node, direction: ua.BrowseDirection, kind: ua.NodeId, subtypes: bool
    ) -> list[Edge]:
        edges = self._space.edges(node)
        if direction != _Direction.Both:
            edges = [edge for edge in edges if edge.forward == (direction == _Direction.Forward)]
        if kind.is_null():
            return list(edges)
        if subtypes:
            return [edge for edge in edges if self._space.is_subtype(edge.reference_type, kind)]
        return [edge for edge in edges if edge.reference_type == kind]

    async def browse(
        self, session: Session, request: Request, asked: ua.BrowseParameters
    ) -> ua.BrowseResponse:
        if not asked.View.ViewId.is_null():
            raise ServiceError(Code.BadViewIdUnknown)
        most = limits.REFERENCES_PER_NODE
        size = min(asked.RequestedMaxReferencesPerNode or most, most)
        pages = _Pages(session, request)

        def browse(wanted: ua.BrowseDescription) -> ua.BrowseResult:
            node, kind = self._space.find(wanted.NodeId), wanted.ReferenceTypeId
            if wanted.BrowseDirection == _Direction.Invalid:
                raise ServiceError(Code.BadBrowseDirectionInvalid)
            known = self._space.get(kind)
            if not kind.is_null() and not (
                known and known.attributes.node_class == ua.NodeClass.ReferenceType
            ):
                raise ServiceError(Code.BadReferenceTypeIdInvalid)
            edges = self._follow(node, wanted.BrowseDirection, kind, bool(wanted.IncludeSubtypes))
            if classes := wanted.NodeClassMask:
                edges = [edge for edge in edges if edge.target.attributes.node_class & classes]
            return pages.cut(edges, size, wanted.ResultMask)

        results = await for_each(asked.NodesToBrowse, browse, ua.BrowseResult)
        return ua.BrowseResponse(Results=results)

    async def browse_next(
        self, session: Session, request: Request, asked: ua.BrowseNextParameters
    ) -> ua.BrowseNextResponse:
        pages = _Pages(session, request)

        def resume(point: bytes) -> ua.BrowseResult:
            rest = session.browse_points.take(point)
            return ua.BrowseResult() if asked.ReleaseContinuationPoints else pages.cut(*rest)

        results = await for_each(asked.ContinuationPoints, resume, ua.BrowseResult)
        return ua.BrowseNextResponse(Parameters=ua.BrowseNextResult(results))

    async def translate(
        self, session: Session, request: Request, asked: ua.TranslateBrowsePathsToNodeIdsParameters
    ) -> ua.TranslateBrowsePathsToNodeIdsResponse:
        results = await for_each(asked.BrowsePaths, self._translate, ua.BrowsePathResult)
        return ua.TranslateBrowsePathsToNodeIdsResponse(Results=results)

    def _translate(self, path: ua.BrowsePath) -> ua.BrowsePathResult:
        nodes = {self._space.find(path.StartingNode): None}
        require(path.RelativePath.Elements)
        if len(path.RelativePath.Elements) > limits.PATH_LENGTH:
            raise ServiceError(Code.BadQueryTooComplex)
        for step in path.RelativePath.Elements:
            if not step.TargetName.Name:
                raise ServiceError(Code.BadBrowseNameInvalid)
            direction = _Direction.Inverse if step.IsInverse else _Direction.Forward
            kind, subtypes = step.ReferenceTypeId, bool(step.IncludeSubtypes)
            nodes = {
                edge.target: None
                for node in nodes
                for edge in self._follow(node, direction, kind, subtypes)
                if edge.target.attributes.browse_name == step.TargetName
            }
        if not nodes:
            raise ServiceError(Code.BadNoMatch)
        targets = [ua.BrowsePathTarget(node.node_id, _WHOLE_PATH) for node in nodes]
        return ua.BrowsePathResult(GOOD, targets)

    async def register(
        self, session: Session, request: Request, asked: ua.RegisterNodesParameters
    ) -> ua.RegisterNodesResponse:
        """Every NodeId is found in one step already, so each stands for itself."""
        require(asked.NodesToRegister)
        return ua.RegisterNodesResponse(Parameters=ua.RegisterNodesResult(asked.NodesToRegister))

    async def unregister(
        self, session: Session, request: Request, asked: ua.UnregisterNodesParameters
    ) -> ua.UnregisterNodesResponse:
        require(asked.NodesToUnregister)
        return ua.UnregisterNodesResponse()


def _describe(edge: Edge, mask: int) -> ua.ReferenceDescription:
    target = edge.target.attributes
    return ua.ReferenceDescription(
        edge.reference_type if mask & _Mask.ReferenceTypeId else NULL,
        edge.forward and bool(mask & _Mask.IsForward),
        edge.target.node_id,
        target.browse_name if mask & _Mask.BrowseName else _NO_NAME,
        ua.LocalizedText(target.display_name) if mask & _Mask.DisplayName else _NO_TEXT,
        target.node_class if mask & _Mask.NodeClass else ua.NodeClass.Unspecified,
        (target.type_definition or NULL) if mask & _Mask.TypeDefinition else NULL,
    )
