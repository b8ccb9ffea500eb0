"""Write and Call. These move heaters: nothing reaches the backend unchecked, late or unaudited."""

import asyncio
import contextlib
from collections.abc import AsyncIterator, Callable

from asyncua import ua

from bridge.roles import Role
from bridge.ua.backend import Backend
from bridge.ua.nodes import Node
from bridge.ua.stack import methods
from bridge.ua.stack.attributes import AttributeReader, check_attribute, is_writable
from bridge.ua.stack.audit import Trail
from bridge.ua.stack.built_in_methods import BuiltInMethods
from bridge.ua.stack.ids import Attribute
from bridge.ua.stack.pacing import paced, paced_to_the_end
from bridge.ua.stack.request import Request, require
from bridge.ua.stack.session import Session
from bridge.ua.stack.space import AddressSpace
from bridge.ua.stack.status import GOOD, Code, ServiceError, status

_UNKNOWN = ua.Variant()


class WriteServices:
    def __init__(
        self,
        space: AddressSpace,
        reader: AttributeReader,
        backend: Backend,
        built_in: BuiltInMethods,
        new_trail: Callable[[Session, Request], Trail],
    ) -> None:
        self._space = space
        self._reader = reader
        self._backend = backend
        self._built_in = built_in
        self._new_trail = new_trail

    async def write(
        self, session: Session, request: Request, asked: ua.WriteParameters
    ) -> ua.WriteResponse:
        wanted = asked.NodesToWrite
        require(wanted)
        trail = self._new_trail(session, request)
        old = [_UNKNOWN] * len(wanted)
        results: dict[int, ua.StatusCode] = {}
        unfinished = status(Code.BadInternalError)
        try:
            async with _in_turn(session, len(wanted)) as role:
                accepted: dict[int, tuple[Node, ua.Variant]] = {}
                now = role()
                async for index, each in paced(enumerate(wanted)):
                    try:
                        node = self._space.find(each.NodeId)
                        check_attribute(node, each.AttributeId)
                        if each.AttributeId == Attribute.Value:
                            old[index] = self._reader.value(node).Value or _UNKNOWN
                        accepted[index] = node, _checked_value(node, each, now)
                    except ServiceError as error:
                        results[index] = error.status
                if accepted:
                    _check_still_wanted(request)
                    outcomes = await self._backend.write(list(accepted.values()))
                    results.update(zip(accepted, outcomes, strict=True))
        except (ServiceError, asyncio.CancelledError) as error:
            unfinished = _reason(error)
            raise
        finally:
            await paced_to_the_end(
                range(len(wanted)),
                lambda at: trail.write(wanted[at], old[at], results.get(at, unfinished)),
            )
        return ua.WriteResponse(Results=[results[index] for index in range(len(wanted))])

    async def call(
        self, session: Session, request: Request, asked: ua.CallParameters
    ) -> ua.CallResponse:
        wanted = asked.MethodsToCall
        require(wanted)
        trail = self._new_trail(session, request)
        results: list[ua.CallMethodResult] = []
        unfinished = status(Code.BadInternalError)
        try:
            async with _in_turn(session, len(wanted)) as role:
                async for each in paced(wanted):
                    method_id = each.MethodId
                    try:
                        method = methods.resolve(self._space, each.ObjectId, method_id)
                        method_id = method.node_id
                        _check_still_wanted(request)
                        result = await self._call(session, role(), method, each)
                    except ServiceError as error:
                        result = ua.CallMethodResult(error.status)
                    results.append(result)
                    trail.call(each, method_id, result)
        except (ServiceError, asyncio.CancelledError) as error:
            unfinished = _reason(error)
            raise
        finally:
            await paced_to_the_end(
                wanted[len(results) :],
                lambda left: trail.call(left, left.MethodId, ua.CallMethodResult(unfinished)),
            )
        return ua.CallResponse(Results=results)

    async def _call(
        self, session: Session, role: Role, method: Node, wanted: ua.CallMethodRequest
    ) -> ua.CallMethodResult:
        if not methods.is_executable(self._space, method):
            raise ServiceError(Code.BadNotExecutable)
        if role < methods.least_role(self._space, method):
            raise ServiceError(Code.BadUserAccessDenied)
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
            return ua.CallMethodResult(status(Code.BadInvalidArgument), verdicts)
        if method.binding is None:
            work = self._built_in.call(session, wanted.ObjectId, method.node_id, arguments)
        else:
            work = self._backend.call(method, arguments)
        outcome, outputs = await work
        return ua.CallMethodResult(outcome, OutputArguments=outputs)


@contextlib.asynccontextmanager
async def _in_turn(session: Session, operations: int) -> AsyncIterator[Callable[[], Role]]:
    """Wait for the session's earlier writes and calls. Yields how to ask for the sender's role."""
    sender = session.user
    with session.pending(operations):
        async with session.turn:
            # Both, because the session may have ended or changed its user during the wait.
            yield lambda: min(sender.role(), session.role)


def _check_still_wanted(request: Request) -> None:
    """A client that has given up believes that nothing happened, so nothing may."""
    if not request.channel.is_open:
        raise ServiceError(Code.BadSecureChannelClosed)
    if request.timed_out:
        raise ServiceError(Code.BadTimeout)


def _reason(error: ServiceError | asyncio.CancelledError) -> ua.StatusCode:
    return error.status if isinstance(error, ServiceError) else status(Code.BadShutdown)


def _checked_value(node: Node, wanted: ua.WriteValue, role: Role) -> ua.Variant:
    if wanted.AttributeId != Attribute.Value or not is_writable(node):
        raise ServiceError(Code.BadNotWritable)
    if role < max(node.attributes.role, Role.VIEWER):
        raise ServiceError(Code.BadUserAccessDenied)
    # Timestamps are let through and ignored, because common clients always send one.
    if wanted.IndexRange or (wanted.Value.StatusCode or GOOD) != GOOD:
        raise ServiceError(Code.BadWriteNotSupported)
    value: ua.Variant | None = wanted.Value.Value
    if value is None or value.Value is None or value.is_array:
        raise ServiceError(Code.BadTypeMismatch)
    return value
