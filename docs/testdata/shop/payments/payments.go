package payments

import (
	_ "example.com/shop/config"
	_ "example.com/shop/money"
)
