apiVersion: v2
name: edge-cache-planner
description: Decides which services the base stations of a small-cell network cache, and who pays whom.
type: application
version: 0.1.0
appVersion: "0.1.0"
kubeVersion: ">=1.25.0-0"
keywords: [edge, caching, planning]
