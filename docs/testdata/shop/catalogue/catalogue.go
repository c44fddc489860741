package catalogue

import (
	_ "example.com/shop/money"
	_ "example.com/shop/store"
)
