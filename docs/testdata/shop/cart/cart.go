package cart

import (
	_ "example.com/shop/catalogue"
	_ "example.com/shop/money"
)
