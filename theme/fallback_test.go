package theme_test

import (
	"strings"
	"testing"

	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

func TestFallbackFontsNameTheImportThatTheyNeed(t *testing.T) {
	look := theme.Light()
	look.FallbackFonts = []*scene.Font{scene.Serif()}
	if _, err := look.Resolve(); err == nil || !strings.Contains(err.Error(), `import _ "github.com/netfig/netfig/theme/shaping"`) {
		t.Errorf("the error is %v", err)
	}
}
