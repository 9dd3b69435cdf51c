# Settings of the HTTP layer: JSON, uploads and OpenAPI.
