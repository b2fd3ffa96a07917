"""What the punching models declare alike: their inputs, outputs and examples."""
