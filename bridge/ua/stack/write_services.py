"""Write, Call and Cancel. The stack checks a request's shape, and the plant does the rest."""

from collections.abc import Awaitable, Callable, Sequence
from typing import TypeVar

from asyncua import ua

from bridge.pacing import paced
from bridge.ua.nodes import Node
from bridge.ua.stack import methods
from bridge.ua.stack.attributes import check_attribute, is_writable
from bridge.ua.stack.audit import Trail
from bridge.ua.stack.built_in_methods import BuiltInMethods
from bridge.ua.stack.contracts import Action, Backend, Result
from bridge.ua.stack.ids import Attribute
from bridge.ua.stack.request import Request, require
from bridge.ua.stack.session import Session
from bridge.ua.stack.space import AddressSpace
from bridge.ua.stack.status import GOOD, Code, ServiceError, status

Wanted = TypeVar("Wanted")
Answer = TypeVar("Answer", ua.WriteResponse, ua.CallResponse)

# The bits of ReturnDiagnostics that ask about single operations.
_SYMBOLIC_ID, _LOCALIZED_TEXT, _ADDITIONAL_INFO = 0x20, 0x40, 0x80
_TOO_BUSY = Result(status(Code.BadServerTooBusy), "too many requests of this session wait")


class WriteServices:
    def __init__(
        self,
        space: AddressSpace,
        backend: Backend,
        built_in: BuiltInMethods,
        new_trail: Callable[[Session, Request], Trail],
    ) -> None:
        self._space = space
        self._backend = backend
        self._built_in = built_in
        self._new_trail = new_trail

    async def write(
        self, session: Session, request: Request, asked: ua.WriteParameters
    ) -> ua.WriteResponse:
        async def check(wanted: ua.WriteValue) -> Action:
            node = self._space.find(wanted.NodeId)
            return node, _checked_value(node, wanted)

        audit = self._new_trail(session, request).write
        results = await self._serve(session, request, asked.NodesToWrite, check, audit)
        response = ua.WriteResponse(Results=[each.status for each in results])
        return _explained(response, request, results)

    async def call(
        self, session: Session, request: Request, asked: ua.CallParameters
    ) -> ua.CallResponse:
        trail = self._new_trail(session, request)
        meant: dict[int, ua.NodeId] = {}

        async def check(wanted: ua.CallMethodRequest) -> Action | Result:
            method = methods.resolve(self._space, wanted.ObjectId, wanted.MethodId)
            meant[id(wanted)] = method.node_id
            return await self._check_call(session, method, wanted)

        def audit(wanted: ua.CallMethodRequest, result: Result, is_recorded: bool) -> None:
            trail.call(wanted, meant.get(id(wanted)) or wanted.MethodId, result, is_recorded)

        results = await self._serve(session, request, asked.MethodsToCall, check, audit)
        answers = [
            ua.CallMethodResult(each.status, [*each.argument_results], [], [*each.outputs])
            for each in results
        ]
        return _explained(ua.CallResponse(Results=answers), request, results)

    async def cancel(
        self, session: Session, request: Request, asked: ua.CancelParameters
    ) -> ua.CancelResponse:
        """What has been sent to a controller cannot be called back; the rest is not sent."""
        meant = [r for r in session.cancellable if r.header.RequestHandle == asked.RequestHandle]
        for each in meant:
            each.is_cancelled = True
        return ua.CancelResponse(Parameters=ua.CancelResult(ua.UInt32(len(meant))))

    async def _serve(
        self,
        session: Session,
        request: Request,
        operations: Sequence[Wanted],
        check: Callable[[Wanted], Awaitable[Action | Result]],
        audit: Callable[[Wanted, Result, bool], None],
    ) -> list[Result]:
        require(operations)
        caller = session.caller(request)
        results: dict[int, Result] = {}
        actions: dict[int, Action] = {}
        session.cancellable.append(request)
        try:
            async with session.arrival:
                has_room = session.has_room(len(operations))
                async for index, wanted in paced(enumerate(operations)):
                    try:
                        checked = await check(wanted)
                    except ServiceError as error:
                        checked = Result(error.status, error.reason)
                    if isinstance(checked, Result):
                        results[index] = checked
                    elif has_room or self._backend.is_stop(checked):
                        actions[index] = checked
                    else:
                        results[index] = _TOO_BUSY
                work = self._backend.submit(caller, list(actions.values()))
            with session.pending(len(actions), must_pass=True):
                results.update(zip(actions, await work, strict=True))
        finally:
            session.cancellable.remove(request)
        async for index, wanted in paced(enumerate(operations)):
            audit(wanted, results[index], index in actions)
        codes = {each.status.value for each in results.values()}
        if codes in ({Code.BadServerTooBusy}, {Code.BadRequestCancelledByClient}):
            raise ServiceError(codes.pop())
        return [results[index] for index in range(len(operations))]

    async def _check_call(
        self, session: Session, method: Node, wanted: ua.CallMethodRequest
    ) -> Action | Result:
        """A standard method is answered here and now."""
        if not methods.is_executable(self._space, method):
            raise ServiceError(Code.BadNotExecutable)
        if session.role < (needed := methods.least_role(self._space, method)):
            raise ServiceError(
                Code.BadUserAccessDenied, f"this needs the role {needed.name.lower()}"
            )
        declared, given = methods.declared_arguments(self._space, method), wanted.InputArguments
        if len(given or ()) < len(declared):
            raise ServiceError(Code.BadArgumentsMissing)
        if len(given or ()) > len(declared):
            raise ServiceError(Code.BadTooManyArguments)
        arguments, verdicts = [], []
        for declaration, variant in zip(declared, given or (), strict=True):
            try:
                arguments.append(methods.fit_argument(self._space, declaration, variant))
                verdicts.append(GOOD)
            except ServiceError as error:
                verdicts.append(error.status)
        if len(arguments) < len(declared):
            return Result(status(Code.BadInvalidArgument), argument_results=verdicts)
        if method.binding is None:
            return await self._built_in.call(session, wanted.ObjectId, method.node_id, arguments)
        return method, arguments


def _checked_value(node: Node, wanted: ua.WriteValue) -> ua.Variant:
    check_attribute(node, wanted.AttributeId)
    if wanted.AttributeId != Attribute.Value or not is_writable(node):
        raise ServiceError(Code.BadNotWritable, "it is read-only")
    # Timestamps are let through and ignored, because common clients always send one.
    if wanted.IndexRange or (wanted.Value.StatusCode or GOOD) != GOOD:
        raise ServiceError(Code.BadWriteNotSupported, "give neither an index range nor a status")
    value: ua.Variant | None = wanted.Value.Value
    if value is None or value.Value is None or value.is_array:
        raise ServiceError(Code.BadTypeMismatch, "a single value is needed")
    return value


def _explained(response: Answer, request: Request, results: list[Result]) -> Answer:
    """Add the reasons, in the forms that the client has asked for."""
    asked = request.header.ReturnDiagnostics & (_SYMBOLIC_ID | _LOCALIZED_TEXT | _ADDITIONAL_INFO)
    if not asked or not any(each.reason for each in results):
        return response
    table: dict[str, ua.Int32] = {}
    for result in results:
        response.DiagnosticInfos.append(info := ua.DiagnosticInfo())
        if result.reason and asked & _SYMBOLIC_ID:
            info.SymbolicId = table.setdefault(result.status.name, ua.Int32(len(table)))
        if result.reason and asked & _LOCALIZED_TEXT:
            info.LocalizedText = table.setdefault(result.reason, ua.Int32(len(table)))
        if result.reason and asked & _ADDITIONAL_INFO:
            info.AdditionalInfo = ua.String(result.reason)
    response.ResponseHeader.StringTable = list(map(ua.String, table))
    return response
