package figure

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// CheckLink returns an error unless url is a relative, http, https or mailto address.
func CheckLink(url string) error {
	// Browsers skip control characters and leading spaces when they read a scheme.
	if !utf8.ValidString(url) || strings.ContainsFunc(url, unicode.IsControl) {
		return fmt.Errorf("the link %.80q is refused: it holds a control character or invalid UTF-8", url)
	}
	scheme, _, found := strings.Cut(strings.TrimLeft(url, " "), ":")
	if !found || strings.ContainsAny(scheme, "/?#") {
		return nil
	}
	switch strings.ToLower(scheme) {
	case "http", "https", "mailto":
		return nil
	}
	return fmt.Errorf("the link %.80q is refused: only relative, http, https and mailto links are allowed", url)
}
