"""The Unix socket through which commands reach a running gateway.

`client` and `protocol` run in the command's own process. They must start fast, so they import
neither asyncio nor the plant. All else runs in the gateway.
"""
