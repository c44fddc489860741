package spec

import (
	"io"

	"github.com/netfig/netfig/internal/param"
)

// readFiles puts the text of its file in place of each parameter that names one. v is the map that the values came from.
func (r *reader) readFiles(v *value, fields []param.Field, values map[string]any) error {
	for _, f := range fields {
		path := v.get(f.Name)
		if !f.File || path == nil {
			continue
		}
		data, err := r.readAll(path)
		if err != nil {
			return err
		}
		if len(data) == 0 {
			return path.errorf("%s: the file is empty", path.text)
		}
		values[f.Name] = string(data)
	}
	return nil
}

// readAll reads the file at a path in the spec.
func (r *reader) readAll(path *value) ([]byte, error) {
	f, err := r.open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	data, err := io.ReadAll(f)
	if err != nil {
		return nil, path.errorf("%w", err)
	}
	return data, nil
}
