"""Speed and size beside peers. Each benchmark is a module with `measure()`; its method is in the handbook."""
