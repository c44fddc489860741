package scene

import "github.com/netfig/netfig/internal/typeface"

// Sans is Liberation Sans, which has the widths of Arial and Helvetica.
func Sans() *Font { return (*Font)(&typeface.Sans) }

// SansBold is the bold of [Sans].
func SansBold() *Font { return (*Font)(&typeface.SansBold) }

// Serif is Liberation Serif, which has the widths of Times.
func Serif() *Font { return (*Font)(&typeface.Serif) }

// SerifBold is the bold of [Serif].
func SerifBold() *Font { return (*Font)(&typeface.SerifBold) }

// Mono is Liberation Mono, which has the widths of Courier.
func Mono() *Font { return (*Font)(&typeface.Mono) }

// MonoBold is the bold of [Mono].
func MonoBold() *Font { return (*Font)(&typeface.MonoBold) }
