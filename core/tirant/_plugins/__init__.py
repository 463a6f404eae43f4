"""The hooks, what each one registers, and the engine that holds it all."""
