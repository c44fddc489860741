package main

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"netfig": main}) }

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata", Condition: func(condition string) (bool, error) {
		path, ok := strings.CutPrefix(condition, "exists:")
		if !ok {
			return false, fmt.Errorf("no condition %q", condition)
		}
		_, err := os.Stat(path)
		return err == nil, nil
	}})
}
