"""Running text: plain, or from Aozora Bunko."""
