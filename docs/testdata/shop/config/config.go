package config

import (
	_ "os"
)
