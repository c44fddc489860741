package main

import (
	_ "example.com/shop/catalogue"
	_ "example.com/shop/config"
	_ "example.com/shop/store"
)

func main() {}
