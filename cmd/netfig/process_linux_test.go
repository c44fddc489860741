package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

func must(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

// process is the command as a process of its own, which TestMain has put on the path.
func process(t *testing.T, dir, line string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), "netfig", strings.Fields(line)...)
	cmd.Dir = dir
	return cmd
}

func TestOutputThroughALinkToStandardOutputAppends(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "edges.csv", "from,to\na,b\n")
	save(t, "log", "earlier\n")
	log, err := os.OpenFile("log", os.O_WRONLY|os.O_APPEND, 0)
	must(t, err, os.Symlink("/proc/self/fd/1", "link"))
	defer log.Close()
	for range 2 {
		cmd := process(t, ".", "plot edges.csv -o link")
		cmd.Stdout = log
		must(t, cmd.Run())
	}
	_, figure, _ := command("plot edges.csv")
	got, _ := os.ReadFile("log")
	if _, err := os.Readlink("link"); err != nil || string(got) != "earlier\n"+figure+figure {
		t.Errorf("the link: %v; the log holds\n%s", err, got)
	}
}

// wantEnd sends one signal, and waits for the process to exit by itself.
func wantEnd(t *testing.T, cmd *exec.Cmd, signal os.Signal) {
	t.Helper()
	must(t, cmd.Process.Signal(signal))
	overdue := time.AfterFunc(30*time.Second, func() { _ = cmd.Process.Kill() })
	defer overdue.Stop()
	if err := cmd.Wait(); cmd.ProcessState.ExitCode() != 1 {
		t.Errorf("after %v: %v, want exit status 1", signal, err)
	}
}

func TestOneSignalEndsABlockedCommand(t *testing.T) {
	t.Run("reading", func(t *testing.T) {
		t.Parallel()
		dir := t.TempDir()
		must(t, syscall.Mkfifo(dir+"/spec", 0o600))
		cmd := process(t, dir, "render spec")
		must(t, cmd.Start())
		silent, err := os.OpenFile(dir+"/spec", os.O_WRONLY, 0) // returns once the command has it open
		must(t, err)
		defer silent.Close()
		wantEnd(t, cmd, syscall.SIGTERM)
	})
	t.Run("writing", func(t *testing.T) {
		t.Parallel()
		cmd := process(t, t.TempDir(), "layout - --layout circle")
		cmd.Stdin = strings.NewReader(chain(5000))
		out, err := cmd.StdoutPipe()
		must(t, err, cmd.Start())
		_, err = out.Read(make([]byte, 1)) // and no more, so the pipe fills
		must(t, err)
		wantEnd(t, cmd, syscall.SIGTERM)
	})
}

func chain(edges int) string {
	var table strings.Builder
	table.WriteString("from,to\n")
	for v := range edges {
		fmt.Fprintf(&table, "n%d,n%d\n", v, v+1)
	}
	return table.String()
}

func TestAHangUpEndsABuildCleanly(t *testing.T) {
	dir := t.TempDir()
	save(t, dir+"/a.netfig.yaml", "digraph { a -> b }")
	save(t, dir+"/edges.csv", chain(3000)+"n0,n900\nn70,n2000\nn5,n2500\n")
	save(t, dir+"/endless.netfig.yaml", "data: edges.csv\nlayout: {name: stress, iter: 1e9, tol: 1e-300}")
	cmd := process(t, dir, "build .")
	if signal.Ignored(syscall.SIGHUP) {
		t.Skip("the tests run under nohup")
	}
	must(t, cmd.Start())
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(time.Millisecond) {
		if _, err := os.Stat(dir + "/a.svg"); err == nil {
			break
		}
	}
	wantEnd(t, cmd, syscall.SIGHUP)
	save(t, dir+"/a.netfig.yaml", "digraph { a -> c }")
	must(t, os.Remove(dir+"/endless.netfig.yaml"))
	if status, out, errs := command("build " + dir); status != 0 || !strings.Contains(out, "a.svg") {
		t.Errorf("the next build: status %d, %q and %q", status, out, errs)
	}
}

func TestDataIsEscapedOnATerminal(t *testing.T) {
	screen, err := os.OpenFile("/dev/ptmx", os.O_RDWR|syscall.O_NOCTTY, 0) // makes a new terminal, the test's own
	if err != nil {
		t.Skip(err)
	}
	defer screen.Close()
	must(t, unix.IoctlSetPointerInt(int(screen.Fd()), unix.TIOCSPTLCK, 0))
	fd, _, errno := syscall.Syscall(syscall.SYS_IOCTL, screen.Fd(), unix.TIOCGPTPEER, syscall.O_RDWR|syscall.O_NOCTTY)
	if errno != 0 {
		t.Skip(errno)
	}
	terminal := os.NewFile(fd, "terminal")
	status := run(t.Context(), []string{"layout", "-"}, strings.NewReader("from,to\na"+hostile+",b\n"), terminal, io.Discard)
	var refusal strings.Builder
	if run(t.Context(), []string{"plot", "-", "--format", "png"}, strings.NewReader("from,to\na,b\n"), terminal, &refusal) != 2 {
		t.Errorf("a PNG is not refused: %q", &refusal)
	}
	must(t, terminal.Close())
	shown, _ := io.ReadAll(screen) // it ends with an error, as the terminal is closed
	if text := strings.ReplaceAll(string(shown), "\r\n", "\n"); status != 0 || hasControl(text) || !strings.Contains(text, `a\u001b]0;title`) {
		t.Errorf("status %d, and the terminal got %q", status, text)
	}
}
