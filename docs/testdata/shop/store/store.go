package store

import (
	_ "database/sql"
	_ "example.com/shop/config"
)
