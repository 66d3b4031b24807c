"""Written against what jtd-codegen 0.4 generates, where optional fields have no default."""

from datetime import datetime, timezone

from dataclass_shop import (
    Money,
    MoneyCurrency,
    Order,
    OrderID,
    OrderItem,
    OrderStatus,
    Payment,
    PaymentCard,
)

item = OrderItem(2, "mug", Money(450, MoneyCurrency.EUR), None)
placed_at = datetime(2024, 5, 31, 9, 30, tzinfo=timezone.utc)
card = PaymentCard("card", "0000")
order = Order(OrderID("o-1"), [item], card, placed_at, OrderStatus.OPEN, None, None, None)

data = order.to_json_data()
assert data == {
    "id": "o-1",
    "items": [{"quantity": 2, "sku": "mug", "unitPrice": {"cents": 450, "currency": "EUR"}}],
    "payment": {"method": "card", "lastDigits": "0000"},
    "placedAt": "2024-05-31T09:30:00+00:00",
    "status": "open",
}
assert Order.from_json_data(data) == Order.from_json(order.to_json()) == order
assert (order.id.value, order.status.value, order.payment.method) == ("o-1", "open", "card")

payment = Payment.from_json_data(data["payment"])
assert isinstance(payment, PaymentCard) and payment.last_digits == "0000"
