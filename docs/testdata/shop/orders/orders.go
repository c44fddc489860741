package orders

import (
	_ "example.com/shop/cart"
	_ "example.com/shop/money"
	_ "example.com/shop/payments"
	_ "example.com/shop/store"
)
