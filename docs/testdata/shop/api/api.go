package api

import (
	_ "example.com/shop/cart"
	_ "example.com/shop/catalogue"
	_ "example.com/shop/money"
	_ "example.com/shop/orders"
	_ "net/http"
)
