"""The loading interface: actions, their effects, and the rules that combine them."""
