package markdown

import (
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"time"
)

// Watch builds the site, and again whenever a source, a file that one reads or
// an output changes, until ctx ends, whose error it then returns. It draws only
// the figures that the change bears on, and those that failed.
//
// It looks at the files' sizes and times, which works on every file system and in
// containers: five times a second, and less often if that is over a tenth of the time.
//
// It follows the folder's path, so the folder may be replaced. If there is none
// for five seconds, that is an error.
func (s Site) Watch(ctx context.Context, built func(Report)) (err error) {
	// A relative path would stay with a working folder that has been moved or deleted.
	if s.Dir != "" {
		if s.Dir, err = filepath.Abs(s.Dir); err != nil {
			return err
		}
	}
	drawn, err := parseOptions(s.Fences, s.Theme)
	if err != nil {
		return err
	}
	w := watcher{builder: builder{Site: s, drawn: drawn}}
	var lastSeen time.Time
	for {
		pause := pollInterval
		w.root, err = os.OpenRoot(s.Dir)
		switch {
		case err == nil:
			pause, err = w.poll(ctx, built)
			w.root.Close()
			if err != nil {
				return err
			}
			lastSeen = time.Now()
		case lastSeen.IsZero():
			return err
		case time.Since(lastSeen) > folderPatience:
			return fmt.Errorf("the watched folder is gone: %w", err)
		}
		if err := sleep(ctx, pause); err != nil {
			return err
		}
	}
}

const (
	pollInterval   = 200 * time.Millisecond
	folderPatience = 5 * time.Second // for a folder that is deleted and made anew
)

// watcher is a builder that knows the state of the files at its last build.
type watcher struct {
	builder
	sources, others stamps
}

// poll builds the site if it has changed, and returns how long to wait for the next look.
func (w *watcher) poll(ctx context.Context, built func(Report)) (time.Duration, error) {
	start, now := time.Now(), stamps{}
	for _, name := range survey(w.root).sources {
		now[name] = stampOf(w.root, name)
	}
	changed := w.sources == nil || !maps.Equal(w.sources, now) || !w.others.hold(w.root)
	pause := max(pollInterval, 10*time.Since(start))
	if !changed {
		return pause, nil
	}
	report, err := w.build(ctx)
	if err != nil {
		return 0, err
	}
	w.sources, w.others = now, w.dependencies()
	built(report)
	return pause, nil
}

// dependencies joins what the last build's figures have seen. A file that
// changed between two of them gets a stamp that cannot hold.
func (b *builder) dependencies() stamps {
	all := stamps{}
	for _, j := range b.last {
		for name, s := range j.seen {
			if other, ok := all[name]; ok && other != s {
				s = stamp{size: -1}
			}
			all[name] = s
		}
	}
	return all
}

// stamp tells one state of a file from another. It is zero for a missing file.
type stamp struct {
	size, modified int64
	mode           os.FileMode
	inode          uint64 // tells a copy that has kept the times; 0 where the system has none
}

func stampOf(root *os.Root, name string) stamp {
	info, err := root.Stat(name)
	if err != nil {
		return stamp{}
	}
	return stamp{info.Size(), info.ModTime().UnixNano(), info.Mode(), inode(info)}
}

// stamps are those of files, by path.
type stamps map[string]stamp

// hold reports whether no file has changed.
func (s stamps) hold(root *os.Root) bool {
	for name, then := range s {
		if stampOf(root, name) != then {
			return false
		}
	}
	return true
}
