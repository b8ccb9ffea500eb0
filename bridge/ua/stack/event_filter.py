"""Select and where clauses, checked once and turned into functions of an event."""

import operator
from collections.abc import Callable
from typing import Any

from asyncua import ua

from bridge.ua.stack import limits
from bridge.ua.stack.contracts import UaEvent
from bridge.ua.stack.conversion import comparable
from bridge.ua.stack.ids import BASE_EVENT_TYPE, Attribute
from bridge.ua.stack.space import AddressSpace
from bridge.ua.stack.status import GOOD, Code, ServiceError

Field = Callable[[UaEvent], ua.Variant]
# Takes the event and the results of the later elements. None is the standard's NULL.
Term = Callable[[UaEvent, list[Any]], Any]

_NULL = ua.Variant()
_Op = ua.FilterOperator


class FilterError(ServiceError):
    """Carries the result that tells the client which clause was refused."""

    def __init__(self, code: int, result: ua.EventFilterResult) -> None:
        super().__init__(code)
        self.result = result


def _compare(relation: Callable[[Any, Any], Any]) -> Callable[[Any, Any], bool | None]:
    def compare(left: Any, right: Any) -> bool | None:
        if left is None or right is None:
            return None
        try:
            return bool(relation(*comparable(left, right)))
        except (TypeError, ValueError, AttributeError):
            return False  # Part 4: what cannot be converted compares as false.

    return compare


def _and(*values: object) -> bool | None:
    if any(value is False for value in values):
        return False
    return True if all(value is True for value in values) else None


def _not(value: object) -> bool | None:
    return not value if isinstance(value, bool) else None


def _or(*values: object) -> bool | None:
    return _not(_and(*map(_not, values)))


_equals, _at_least, _at_most = map(_compare, (operator.eq, operator.ge, operator.le))

# The function, and the least and the greatest number of operands.
_OPERATORS: dict[ua.FilterOperator, tuple[Callable[..., bool | None], int, int]] = {
    _Op.Equals: (_equals, 2, 2),
    _Op.GreaterThan: (_compare(operator.gt), 2, 2),
    _Op.LessThan: (_compare(operator.lt), 2, 2),
    _Op.GreaterThanOrEqual: (_at_least, 2, 2),
    _Op.LessThanOrEqual: (_at_most, 2, 2),
    _Op.Between: (lambda x, low, high: _and(_at_least(x, low), _at_most(x, high)), 3, 3),
    _Op.InList: (lambda x, *xs: _or(*(_equals(x, each) for each in xs)), 2, limits.WHERE_OPERANDS),
    _Op.IsNull: (lambda x: x is None, 1, 1),
    _Op.Not: (_not, 1, 1),
    _Op.And: (_and, 2, 2),
    _Op.Or: (_or, 2, 2),
}


class EventFilter:
    def __init__(self, space: AddressSpace, asked: ua.EventFilter) -> None:
        self._space = space
        elements = asked.WhereClause.Elements
        if (
            not 0 < len(asked.SelectClauses) <= limits.SELECT_CLAUSES
            or len(elements) > limits.WHERE_ELEMENTS
            or sum(len(each.FilterOperands or ()) for each in elements) > limits.WHERE_OPERANDS
        ):
            raise ServiceError(Code.BadEventFilterInvalid)
        self.result = ua.EventFilterResult()
        self._fields = [self._select(clause) for clause in asked.SelectClauses]
        self._terms = [self._where(elements, index) for index in range(len(elements))]

        refused = {each.StatusCode.value for each in self.result.WhereClauseResult.ElementResults}
        if Code.BadFilterOperatorUnsupported in refused:
            raise FilterError(Code.BadMonitoredItemFilterUnsupported, self.result)
        if refused - {Code.Good} or GOOD not in self.result.SelectClauseResults:
            raise FilterError(Code.BadEventFilterInvalid, self.result)

    def select(self, event: UaEvent) -> list[ua.Variant]:
        return [field(event) for field in self._fields]

    def passes(self, event: UaEvent) -> bool:
        # An element refers only to later ones, so one pass from the end does, with no cycles.
        results: list[Any] = [None] * len(self._terms)
        for index in reversed(range(len(results))):
            results[index] = self._terms[index](event, results)
        return not results or results[0] is True

    def _select(self, clause: ua.SimpleAttributeOperand) -> Field:
        try:
            field = self._field(clause)
        except ServiceError as error:
            self.result.SelectClauseResults.append(error.status)
            return lambda event: _NULL
        self.result.SelectClauseResults.append(GOOD)
        return field

    def _field(self, operand: ua.SimpleAttributeOperand) -> Field:
        kind = BASE_EVENT_TYPE if operand.TypeDefinitionId.is_null() else operand.TypeDefinitionId
        is_subtype = self._space.is_subtype
        if not is_subtype(self._space.find(kind).node_id, BASE_EVENT_TYPE):
            raise ServiceError(Code.BadTypeDefinitionInvalid)
        if operand.IndexRange:
            raise ServiceError(Code.BadIndexRangeInvalid)
        path = "/".join(name.Name or "" for name in operand.BrowsePath or ())
        if operand.AttributeId == Attribute.NodeId and not path:
            return lambda event: ua.Variant(event.condition_id)
        if operand.AttributeId != Attribute.Value:
            raise ServiceError(Code.BadAttributeIdInvalid)
        return lambda event: (
            event.fields.get(path, _NULL) if is_subtype(event.event_type, kind) else _NULL
        )

    def _where(self, elements: list[ua.ContentFilterElement], index: int) -> Term:
        result = ua.ContentFilterElementResult()
        self.result.WhereClauseResult.ElementResults.append(result)
        try:
            return self._element(elements[index], range(index + 1, len(elements)))
        except ServiceError as error:
            result.StatusCode = error.status
            return lambda event, results: None

    def _element(self, element: ua.ContentFilterElement, later: range) -> Term:
        given = element.FilterOperands or []
        if element.FilterOperator == _Op.OfType:
            return self._of_type(given)
        if element.FilterOperator not in _OPERATORS:
            raise ServiceError(Code.BadFilterOperatorUnsupported)
        function, least, most = _OPERATORS[element.FilterOperator]
        if not least <= len(given) <= most:
            raise ServiceError(Code.BadFilterOperandCountMismatch)
        operands = [self._operand(operand, later) for operand in given]
        return lambda event, results: function(*(each(event, results) for each in operands))

    def _of_type(self, operands: list[Any]) -> Term:
        if len(operands) != 1:
            raise ServiceError(Code.BadFilterOperandCountMismatch)
        kind = operands[0].Value.Value if isinstance(operands[0], ua.LiteralOperand) else None
        if not isinstance(kind, ua.NodeId) or self._space.get(kind) is None:
            raise ServiceError(Code.BadFilterOperandInvalid)
        return lambda event, results: self._space.is_subtype(event.event_type, kind)

    def _operand(self, operand: object, later: range) -> Term:
        if isinstance(operand, ua.LiteralOperand):
            literal = operand.Value.Value
            return lambda event, results: literal
        if isinstance(operand, ua.ElementOperand) and operand.Index in later:
            return lambda event, results: results[operand.Index]
        if isinstance(operand, ua.SimpleAttributeOperand):
            field = self._field(operand)
            return lambda event, results: field(event).Value
        raise ServiceError(Code.BadFilterOperandInvalid)
