package outfile

import (
	"os"
	"os/signal"
	"sync"
	"time"
)

// unfinished is the process's, because signals are.
var unfinished temporaries

// temporaries removes its files when a signal ends the program. It listens only while it has some.
type temporaries struct {
	mu      sync.Mutex
	files   map[*os.File]bool
	signals chan os.Signal
}

func (t *temporaries) create(name string) (*os.File, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.signals == nil {
		t.listen()
	}
	defer t.stopIfIdle()
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err == nil {
		t.files[file] = true
	}
	return file, err
}

func (t *temporaries) remove(file *os.File) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.files[file] {
		t.drop(file)
		t.stopIfIdle()
	}
}

func (t *temporaries) drop(file *os.File) {
	file.Close()
	os.Remove(file.Name())
	delete(t.files, file)
}

func (t *temporaries) listen() {
	signals := make(chan os.Signal, 8)
	t.files, t.signals = map[*os.File]bool{}, signals
	for _, s := range fatalSignals {
		if !signal.Ignored(s) { // as under nohup
			signal.Notify(signals, s)
		}
	}
	go func() {
		for s := range signals {
			if s != brokenPipe { // now that it is caught, the write fails and the tool gives up in good order
				t.die(s)
			}
		}
	}()
}

func (t *temporaries) stopIfIdle() {
	if len(t.files) == 0 {
		signal.Stop(t.signals)
		close(t.signals)
		t.signals = nil
	}
}

// die keeps the lock, so that no file is begun meanwhile. It ends the program by the
// signal itself where the system can, since a shell stops its script only on seeing that.
func (t *temporaries) die(s os.Signal) {
	const exitInterrupted = 130
	t.mu.Lock()
	for file := range t.files {
		t.drop(file)
	}
	signal.Reset(s)
	if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(s) == nil {
		time.Sleep(time.Second)
	}
	os.Exit(exitInterrupted)
}
