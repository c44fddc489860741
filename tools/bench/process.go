package main

import (
	"bytes"
	"cmp"
	"fmt"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// usage is what one run took.
type usage struct {
	time time.Duration
	peak float64 // resident megabytes
}

// stopwatch says how to take times.
type stopwatch struct {
	limit     time.Duration // after which a job starts no further round
	processor bool          // count the processor's time, of all cores, in place of the clock's
}

const usualLimit = 12 * time.Second

// now is the time since a fixed moment. The processor's is that of this process.
func (s stopwatch) now() time.Duration {
	if !s.processor {
		return time.Duration(time.Now().UnixNano())
	}
	var used syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &used) // fails only for other arguments
	return time.Duration(used.Utime.Nano() + used.Stime.Nano())
}

// measure runs commands by turns, so that a machine whose speed drifts treats all
// alike, for up to 15 rounds or as many as start within the limit. In its turn a
// command runs for a tenth of a second, or once. It returns each one's median
// time, and the peak memory of its first run.
func (s stopwatch) measure(commands ...[]string) ([]usage, error) {
	runs := make([][]usage, len(commands))
	for round, start := 0, time.Now(); round < 15 && time.Since(start) < s.limit; round++ {
		for i, command := range commands {
			for turn := time.Now(); time.Since(turn) < time.Second/10; {
				u, err := s.once(command, len(runs[i]) == 0)
				if err != nil {
					return nil, err
				}
				runs[i] = append(runs[i], u)
			}
		}
	}
	medians := make([]usage, len(runs))
	for i, r := range runs {
		peak := r[0].peak
		slices.SortFunc(r, func(a, b usage) int { return cmp.Compare(a.time, b.time) })
		medians[i] = usage{r[(len(r)-1)/2].time, peak}
	}
	return medians, nil
}

// once runs a command. If that prints "seconds X", this is its time.
//
// If weigh is set, GNU time reads the peak memory: a direct child would report this
// process's own, which it shares until it calls exec. That adds about 2 ms.
func (s stopwatch) once(command []string, weigh bool) (usage, error) {
	var out bytes.Buffer
	if weigh {
		command = append([]string{"time", "-f", "kilobytes %M"}, command...)
	}
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Stdout, cmd.Stderr = &out, &out
	begun := time.Now()
	if err := cmd.Run(); err != nil {
		return usage{}, fmt.Errorf("%s: %w\n%s", strings.Join(command, " "), err, &out)
	}
	u := usage{time.Since(begun), reported(out.String(), "kilobytes") / 1024}
	if s.processor {
		u.time = cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
	}
	if seconds := reported(out.String(), "seconds"); seconds > 0 {
		u.time = time.Duration(seconds * float64(time.Second))
	}
	return u, nil
}

// reported is the number on the line that starts with a word, or 0.
func reported(output, word string) float64 {
	for line := range strings.Lines(output) {
		if number, ok := strings.CutPrefix(line, word+" "); ok {
			x, _ := strconv.ParseFloat(strings.TrimSpace(number), 64)
			return x
		}
	}
	return 0
}

func duration(d time.Duration) string {
	if d < time.Second {
		return fmt.Sprintf("%.3g ms", d.Seconds()*1000)
	}
	return fmt.Sprintf("%.3g s", d.Seconds())
}

func ratio(a, b time.Duration) string { return fmt.Sprintf("%.3g", float64(a)/float64(b)) }

func (u usage) memory() string { return fmt.Sprintf("%.0f MB", u.peak) }
