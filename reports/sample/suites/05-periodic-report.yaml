title: Waits for a periodic message 5, after which none is due for five and a half minutes
steps:
  - wait: 65s    # for the report of any change
  - expect: { message: 5, next: true }
