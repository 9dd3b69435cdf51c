openapi: 3.1.0
info:
  title: Edge Cache Planner
  description: |-
    Decides which services the base stations of a small-cell network cache, and who pays whom.

    In a request, `null` means absent; answers leave absent fields out. Expect new fields and new warning codes in answers. A body may be sent in gzip. Every error is a problem document that lists all faults.
  version: v1
servers:
- url: /
security:
- bearer: []
- {}
tags:
- name: Plans
  description: "Make a plan, wait for it, and read it."
- name: Billing
  description: "Settle plans on the demand that came, and add them up to an invoice."
- name: Demand
  description: "A network's history of demand, and its forecast."
- name: Deployment
  description: "A network's current placement, for Argo CD and Flux Operator."
- name: Evaluations
  description: Price a placement that is given.
- name: Explanations
  description: Why a station caches what it does.
- name: Imports
  description: Make a scenario from spreadsheets.
- name: Manifests
  description: A plan as Kubernetes objects that pre-pull its images or run its services.
- name: Networks
  description: "Store a network once, tell it the demand that came, and plan it period\
    \ after period."
- name: Replays
  description: What would each policy have cost on the demand that came?
- name: Revisions
  description: "Each change of a network's placement: list them, approve one, or go\
    \ back."
- name: Routes
  description: Where each demand of a plan runs.
- name: Samples
  description: "Generated requests, ready to post."
- name: Validations
  description: Check a request without planning it.
- name: Whatifs
  description: "What would a plan cost if stations were lost, demand grew or capacity\
    \ were added?"
paths:
  /v1/evaluations:
    post:
      tags:
      - Evaluations
      summary: Price a placement
      description: "Routes the scenario's demand over the placement, with no search,\
        \ so that actual demand can be billed. Nothing is stored."
      operationId: evaluatePlacement
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EvaluationRequest"
            examples:
              evaluation-1-two-stations:
                $ref: "#/components/examples/evaluation-1-two-stations"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Evaluation"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        default:
          $ref: "#/components/responses/Refused"
  /v1/imports:
    post:
      tags:
      - Imports
      summary: Make a scenario from spreadsheets
      description: The answer's `scenario` is valid and ready to go into a request.
        A fault points at `/FILE/LINE/HEADER` or into `/defaults`. Nothing is stored.
      operationId: importSpreadsheets
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/ImportForm"
            encoding:
              defaults:
                contentType: application/json
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportResult"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        default:
          $ref: "#/components/responses/Refused"
  /v1/imports/previews:
    post:
      tags:
      - Imports
      summary: See how spreadsheets would be read
      description: "Takes what an import takes, and gives each file's first rows and\
        \ the field of each column, even if an import would refuse them."
      operationId: previewSpreadsheets
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/ImportForm"
            encoding:
              defaults:
                contentType: application/json
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportPreview"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks:
    get:
      tags:
      - Networks
      summary: List your networks
      description: "By name, without scenarios."
      operationId: listNetworks
      parameters:
      - name: limit
        in: query
        description: "The most networks on a page, from 1 to 1000."
        required: false
        schema:
          type: integer
          format: int32
          default: 100
      - name: cursor
        in: query
        description: The `nextCursor` of the page before.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NetworkPage"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}:
    get:
      tags:
      - Networks
      summary: Get a network
      description: Each station's `cached` is the current placement.
      operationId: getNetwork
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      responses:
        "200":
          description: The network.
          headers:
            ETag:
              description: "Names this version of the scenario, its settings and its\
                \ placement."
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StoredNetwork"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    put:
      tags:
      - Networks
      summary: Store or replace a network
      description: "A station without `cached` or `available` keeps what it had, so\
        \ a file from Git undoes no plan and no drain. The history, the current plan\
        \ and a pause stay."
      operationId: putNetwork
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        description: "The `ETag` of the version that you read. If the network has\
          \ changed since, the answer is 412."
        required: false
        schema:
          type: string
      - name: If-None-Match
        in: header
        description: '`*` stores the network only if it is new.'
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StoredNetwork"
        required: true
      responses:
        "200":
          description: It replaced the network of that name.
          headers:
            ETag:
              description: "Names this version of the scenario, its settings and its\
                \ placement."
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NetworkSummary"
        "201":
          description: It is new.
          headers:
            ETag:
              description: "Names this version of the scenario, its settings and its\
                \ placement."
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NetworkSummary"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "412":
          description: '`If-Match` or `If-None-Match` does not hold.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    delete:
      tags:
      - Networks
      summary: Delete a network
      description: "Forgets it with its history, revisions, bills and replays. Its\
        \ plans stay until they expire."
      operationId: deleteNetwork
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        description: "The `ETag` of the version that you read. If the network has\
          \ changed since, the answer is 412."
        required: false
        schema:
          type: string
      responses:
        "204":
          description: It is gone.
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "412":
          description: '`If-Match` does not hold.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    patch:
      tags:
      - Networks
      summary: Pause or resume a network
      description: "While it is paused, its plans are held. A rollback pauses it too."
      operationId: patchNetwork
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        description: "The `ETag` of the version that you read. If the network has\
          \ changed since, the answer is 412."
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NetworkPatch"
        required: true
      responses:
        "200":
          description: "The network, without its scenario."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NetworkSummary"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "412":
          description: '`If-Match` does not hold.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/argocd/api/v1/getparams.execute:
    post:
      tags:
      - Deployment
      summary: Rows for Argo CD's plugin generator
      description: "Give the plugin this path, up to `argocd`, as its `baseUrl`. With\
        \ no current placement the answer is 404."
      operationId: getArgoParameters
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ArgoRequest"
      responses:
        "200":
          description: The rows.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ArgoAnswer"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/current:
    get:
      tags:
      - Networks
      summary: Get the current plan
      description: "It does not expire. Before the first, the answer is 404."
      operationId: getCurrentPlan
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      responses:
        "200":
          description: The plan.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    put:
      tags:
      - Revisions
      summary: "Approve a plan, or roll back"
      description: "With `plan`, a held plan or a dry run becomes current. With `revision`,\
        \ that placement is priced on the present forecast and becomes current as\
        \ a new plan, and the network is paused. Stations that are out of service\
        \ keep what they have, and retired services are left out."
      operationId: putCurrent
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        description: "The `ETag` of the version that you read. If the network has\
          \ changed since, the answer is 412."
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CurrentRequest"
        required: true
      responses:
        "200":
          description: The plan that is now current.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          description: "The plan has not succeeded, the network has changed since\
            \ it was made, or the revision no longer fits."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "412":
          description: '`If-Match` does not hold.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/current/explanation:
    get:
      tags:
      - Networks
      summary: The current plan's explanation
      description: "As `/v1/plans/{id}/explanation`. `Content-Location` names the\
        \ plan that answered."
      operationId: getCurrentExplanation
      parameters:
      - name: name
        in: path
        description: The network's name.
        required: true
        schema:
          type: string
      - name: baseStation
        in: query
        description: The station's id.
        required: true
        schema:
          type: string
      - name: service
        in: query
        description: "Only this service, also if nobody in reach asks for it."
        required: false
        schema:
          type: string
      responses:
        "200":
          description: The explanation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Explanation"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          description: The plan has not succeeded.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The plan has no such station or service.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/current/manifests:
    get:
      tags:
      - Networks
      summary: The current plan's manifests
      description: "As `/v1/plans/{id}/manifests`. `Content-Location` names the plan\
        \ that answered."
      operationId: getCurrentManifests
      parameters:
      - name: name
        in: path
        description: The network's name.
        required: true
        schema:
          type: string
      - name: target
        in: query
        description: The controller that takes the objects.
        required: true
        schema:
          type: string
          enum:
          - kubeedge
          - openkruise
          - kube-fledged
          - daemonset
      - name: scope
        in: query
        description: "`cached` pulls all that is cached, so that failed pulls heal,\
          \ and `add` only what is new or updated. Since kube-fledged evicts what\
          \ is not listed, `add` gives it the whole set of each node that changes.\
          \ `daemonset` refuses `add`."
        required: false
        schema:
          type: string
          default: cached
          enum:
          - cached
          - add
      - name: namespace
        in: query
        description: "The objects' namespace; by default kubectl chooses. KubeEdge's\
          \ objects have none, and there it is that of the secret, by default `default`."
        required: false
        schema:
          type: string
      - name: imagePullSecret
        in: query
        description: The name of a secret with the registry's credentials.
        required: false
        schema:
          type: string
      - name: apiVersion
        in: query
        description: "For older controllers: `v1alpha1` with OpenKruise before 1.9\
          \ or KubeEdge before 1.21."
        required: false
        schema:
          type: string
      - name: parallelism
        in: query
        description: "How many nodes pull one image at a time, with KubeEdge and OpenKruise."
        required: false
        schema:
          type: integer
          format: int32
          default: 50
      - name: deadlineSeconds
        in: query
        description: After so many seconds a job of KubeEdge or OpenKruise gives up
          on the nodes that have not finished.
        required: false
        schema:
          type: integer
          format: int32
          default: 1800
      - name: network
        in: query
        description: "Sets these objects apart from another network's. By default\
          \ it is the name of the plan's stored network, or else `unnamed`."
        required: false
        schema:
          type: string
      responses:
        "200":
          description: One YAML document an object.
          content:
            application/yaml:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          description: The plan has not succeeded.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: "A service to pull has no valid `image`, or a node, namespace\
            \ or secret no valid name."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/current/routes:
    get:
      tags:
      - Networks
      summary: The current plan's routes
      description: "As `/v1/plans/{id}/routes`. `Content-Location` names the plan\
        \ that answered. Its demand is routed anew around stations that are out and\
        \ copies that are not ready."
      operationId: getCurrentRoutes
      parameters:
      - name: name
        in: path
        description: The network's name.
        required: true
        schema:
          type: string
      - name: user
        in: query
        description: Only the routes of this user.
        required: false
        schema:
          type: string
      - name: home
        in: query
        description: Only those of users with this home station.
        required: false
        schema:
          type: string
      - name: service
        in: query
        description: Only those for this service.
        required: false
        schema:
          type: string
      - name: baseStation
        in: query
        description: Only those that this station runs.
        required: false
        schema:
          type: string
      - name: limit
        in: query
        description: "The most routes on a page, from 1 to 100000."
        required: false
        schema:
          type: integer
          format: int32
          default: 1000
      - name: cursor
        in: query
        description: The `nextCursor` of the page before.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: "One page, or the whole file."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RoutePage"
            text/csv:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          description: The plan has not succeeded.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: A parameter names an id that the plan does not have.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/current/routing:
    get:
      tags:
      - Networks
      summary: The current plan's routing
      description: "As `/v1/plans/{id}/routing`. `Content-Location` names the plan\
        \ that answered. Its demand is routed anew around stations that are out and\
        \ copies that are not ready."
      operationId: getCurrentRouting
      parameters:
      - name: name
        in: path
        description: The network's name.
        required: true
        schema:
          type: string
      - name: user
        in: query
        description: Only the entries of this user.
        required: false
        schema:
          type: string
      - name: limit
        in: query
        description: "The most entries on a page, from 1 to 100000."
        required: false
        schema:
          type: integer
          format: int32
          default: 1000
      - name: cursor
        in: query
        description: The `nextCursor` of the page before.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RoutingPage"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          description: The plan has not succeeded.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The plan has no such user.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/current/what-ifs:
    post:
      tags:
      - Whatifs
      summary: Ask what-ifs of the current plan
      description: "With the stations that are in service now, and the copies that\
        \ serve now."
      operationId: createCurrentWhatIf
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and request give the same answer,\
          \ in whatever state, for as long as it is kept. 1 to 255 ASCII characters."
        schema:
          type: string
      - name: Prefer
        in: header
        description: "`wait=N` waits up to N seconds for the end, at most 300; `respond-async`\
          \ does not wait. By default 30."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/WhatIfRequest"
        required: true
      responses:
        "201":
          description: It has ended.
          headers:
            Location:
              description: Its path.
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WhatIf"
        "202":
          description: "It is stored but has not ended. Get it with `Prefer: wait=N`."
          headers:
            Location:
              description: Its path.
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WhatIf"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/demand:
    get:
      tags:
      - Demand
      summary: Get the history
      description: "In order of time, as JSON or, with `Accept: text/csv`, as a file.\
        \ Both can be posted again."
      operationId: getDemand
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: from
        in: query
        description: "Only periods that end after this time, in ISO 8601."
        required: false
        schema:
          type: string
      - name: to
        in: query
        description: "Only periods that begin before this time, in ISO 8601."
        required: false
        schema:
          type: string
      - name: user
        in: query
        description: Only this user's rows.
        required: false
        schema:
          type: string
      - name: service
        in: query
        description: Only the rows for this service.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: The rows.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DemandRows"
            text/csv:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    post:
      tags:
      - Demand
      summary: Record demand that came
      description: "Takes rows as JSON, a table as CSV or a workbook, or the unchanged\
        \ answer of Prometheus's `query` or `query_range`, told apart by their content.\
        \ A later body replaces the same time, user and service, so a retry is safe.\
        \ In a period that has any row, a missing pair is 0. A body with a row for\
        \ a period that has not begun, or with no row that can be recorded, is refused\
        \ with 422."
      operationId: recordDemand
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: userLabel
        in: query
        description: "The label, or the column of a table, that holds the user's id.\
          \ By default `user`."
        required: false
        schema:
          type: string
      - name: serviceLabel
        in: query
        description: "The label, or the column of a table, that holds the service's\
          \ id. By default `service`."
        required: false
        schema:
          type: string
      - name: user
        in: query
        description: "The user's id, where the body has none."
        required: false
        schema:
          type: string
      - name: service
        in: query
        description: "The service's id, where the body has none."
        required: false
        schema:
          type: string
      - name: timeColumn
        in: query
        description: "In a table, the header of the column of times."
        required: false
        schema:
          type: string
      - name: tasksColumn
        in: query
        description: "In a table, the header of the column of tasks."
        required: false
        schema:
          type: string
      - name: series
        in: query
        description: "In a table, how a series' name gives its user and service, such\
          \ as `{user} {service}`. `*` stands for any text."
        required: false
        schema:
          type: string
      - name: dateOrder
        in: query
        description: "In a table, `DMY`, `MDY` or `YMD`, where dates such as 01/03/2026\
          \ read in more than one way."
        required: false
        schema:
          type: string
      - name: timeZone
        in: query
        description: "In a table, the IANA zone of times that have no offset. By default\
          \ the network's."
        required: false
        schema:
          type: string
      - name: decimalMark
        in: query
        description: "In CSV, `.` or `,`, where the file does not show which it uses."
        required: false
        schema:
          type: string
      - name: encoding
        in: query
        description: "Of CSV that is not Unicode, such as `GBK`."
        required: false
        schema:
          type: string
      - name: sheet
        in: query
        description: The sheet of a workbook. By default the first that has a header.
        required: false
        schema:
          type: string
      - name: windowSeconds
        in: query
        description: "The seconds that each value counts: those before a sample of\
          \ Prometheus, or after a row's time. They are spread evenly over their periods."
        required: false
        schema:
          type: integer
          format: int64
      - name: counter
        in: query
        description: "Whether Prometheus's values are a raw counter, of which differences\
          \ are taken. By default, what looks like one is refused."
        required: false
        schema:
          type: boolean
      - name: dryRun
        in: query
        description: "Gives the same answer, and records nothing."
        required: false
        schema:
          type: boolean
          default: false
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DemandRows"
          text/csv:
            schema:
              type: string
        required: true
      responses:
        "200":
          description: The rows are stored.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DemandReceipt"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    delete:
      tags:
      - Demand
      summary: Forget periods
      description: "They become unknown again. With neither parameter, the whole history\
        \ goes."
      operationId: deleteDemand
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: from
        in: query
        description: "Only periods that end after this time, in ISO 8601."
        required: false
        schema:
          type: string
      - name: to
        in: query
        description: "Only periods that begin before this time, in ISO 8601."
        required: false
        schema:
          type: string
      responses:
        "204":
          description: They are gone.
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/demand/periods:
    get:
      tags:
      - Demand
      summary: List the recorded periods
      description: "It shows the history's gaps, and what forgetting would remove."
      operationId: getDemandPeriods
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: from
        in: query
        description: "Only periods that end after this time, in ISO 8601."
        required: false
        schema:
          type: string
      - name: to
        in: query
        description: "Only periods that begin before this time, in ISO 8601."
        required: false
        schema:
          type: string
      responses:
        "200":
          description: The periods.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RecordedPeriodList"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/flux:
    get:
      tags:
      - Deployment
      summary: Rows for Flux Operator's ExternalService
      description: "Flux deletes whatever is beyond its provider's `filter.limit`,\
        \ so more rows than `limit` are an error. So are more than the 900 KiB that\
        \ it reads. With no current placement the answer is 404."
      operationId: getFluxInputs
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: service
        in: query
        description: Only the rows of this service.
        required: false
        schema:
          type: string
          description: Only the rows of this service.
      - name: baseStation
        in: query
        description: Only those of this station.
        required: false
        schema:
          type: string
          description: Only those of this station.
      - name: owner
        in: query
        description: Only those of this owner's stations.
        required: false
        schema:
          type: string
          description: Only those of this owner's stations.
      - name: limit
        in: query
        description: "The provider's `filter.limit`, from 1 to 10,000."
        required: false
        schema:
          type: integer
          format: int32
          default: 100
      responses:
        "200":
          description: The rows.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FluxAnswer"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "422":
          description: "There are too many rows, one has no valid image or node, or\
            \ a parameter names an unknown id."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/forecast:
    get:
      tags:
      - Demand
      summary: Forecast the coming periods
      description: This is the demand that a plan of the network would be made for
        now.
      operationId: getForecast
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: past
        in: query
        description: "Also compares so many of the latest recorded periods with their\
          \ forecasts, up to 1000."
        required: false
        schema:
          type: integer
          format: int32
          default: 0
      - name: periods
        in: query
        description: "Also gives so many periods in `periods`, up to 168."
        required: false
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          description: The forecast.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DemandForecast"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/manifests:
    get:
      tags:
      - Deployment
      summary: Connect Argo CD or Flux Operator
      description: "Apply these objects once. The tool then runs a Deployment for\
        \ each row of the current placement, and follows it. With a filter, the objects\
        \ get a name of their own."
      operationId: getNetworkManifests
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: target
        in: query
        description: The tool.
        required: true
        schema:
          type: string
          enum:
          - argocd
          - flux
      - name: namespace
        in: query
        description: "The namespace of the Deployments, and of Flux's objects. By\
          \ default `edge`."
        required: false
        schema:
          type: string
      - name: argocdNamespace
        in: query
        description: The namespace of Argo CD. By default `argocd`.
        required: false
        schema:
          type: string
      - name: url
        in: query
        description: "Where the tool reaches this service. By default the setting\
          \ `planner.cluster-url`, or else the address of this request."
        required: false
        schema:
          type: string
      - name: secret
        in: query
        description: "The secret that has your key as `token`, beside the tool's objects.\
          \ By default `planner`."
        required: false
        schema:
          type: string
      - name: imagePullSecret
        in: query
        description: The name of a secret with the registry's credentials.
        required: false
        schema:
          type: string
      - name: service
        in: query
        description: Only the rows of this service.
        required: false
        schema:
          type: string
          description: Only the rows of this service.
      - name: baseStation
        in: query
        description: Only those of this station.
        required: false
        schema:
          type: string
          description: Only those of this station.
      - name: owner
        in: query
        description: Only those of this owner's stations.
        required: false
        schema:
          type: string
          description: Only those of this owner's stations.
      responses:
        "200":
          description: One YAML document an object.
          content:
            application/yaml:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "422":
          description: "A parameter is no valid name or URL, or names an unknown id."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/observed:
    post:
      tags:
      - Networks
      summary: Report what the cluster runs
      description: "A station whose node is not ready, or is cordoned, is down until\
        \ it is seen well again. A copy whose pod is not ready gets no traffic. The\
        \ current routing follows at once, and no drain is undone."
      operationId: observeCluster
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              type: object
              description: "The output of `kubectl get nodes,pods -o json`, or the\
                \ API server's `NodeList` or `PodList`."
        required: true
      responses:
        "200":
          description: It was taken in.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Observed"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    delete:
      tags:
      - Networks
      summary: Forget what was observed
      description: For a cluster that no longer reports. Drains stay.
      operationId: forgetObservations
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      responses:
        "204":
          description: "No station is down by observation, and every copy counts as\
            \ ready."
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/plans:
    post:
      tags:
      - Networks
      summary: Plan the next period
      description: "An ordinary plan of the forecast, from the current placement.\
        \ When it succeeds it becomes current, unless it is held for an approval,\
        \ or the network has changed since it was posted. `network.becameCurrent`\
        \ says which."
      operationId: planNetwork
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: dryRun
        in: query
        description: The plan does not become current until it is approved.
        required: false
        schema:
          type: boolean
          default: false
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and request give the same answer,\
          \ in whatever state, for as long as it is kept. 1 to 255 ASCII characters."
        schema:
          type: string
      - name: Prefer
        in: header
        description: "`wait=N` waits up to N seconds for the end, at most 300; `respond-async`\
          \ does not wait. By default 30."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NetworkPlanRequest"
      responses:
        "201":
          description: It has ended.
          headers:
            Location:
              description: Its path.
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        "202":
          description: "It is stored but has not ended. Get it with `Prefer: wait=N`."
          headers:
            Location:
              description: Its path.
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/replays:
    get:
      tags:
      - Replays
      summary: List a network's replays
      operationId: listReplays
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      responses:
        "200":
          description: The latest.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReplayList"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    post:
      tags:
      - Replays
      summary: Replay the history
      description: "Runs the recorded periods under several policies, from the placement\
        \ before the history. It is queued, waited for and kept as a plan is, and\
        \ changes nothing in the network."
      operationId: createReplay
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and request give the same answer,\
          \ in whatever state, for as long as it is kept. 1 to 255 ASCII characters."
        schema:
          type: string
      - name: Prefer
        in: header
        description: "`wait=N` waits up to N seconds for the end, at most 300; `respond-async`\
          \ does not wait. By default 30."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReplayRequest"
      responses:
        "201":
          description: It has ended.
          headers:
            Location:
              description: Its path.
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Replay"
        "202":
          description: "It is stored but has not ended. Get it with `Prefer: wait=N`."
          headers:
            Location:
              description: Its path.
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Replay"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/replays/{id}:
    get:
      tags:
      - Replays
      summary: "Get a replay, or wait for it"
      operationId: getReplay
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: id
        in: path
        description: The replay's `id`.
        required: true
        schema:
          type: string
      - name: Prefer
        in: header
        description: "`wait=N` waits up to N seconds for the end, at most 300."
        required: false
        schema:
          type: string
      responses:
        "200":
          description: "The replay, ended or not."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Replay"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "429":
          description: Too many clients are waiting. Try again after `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    delete:
      tags:
      - Replays
      summary: Delete a replay
      description: Stops it and forgets it.
      operationId: deleteReplay
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: id
        in: path
        description: The replay's `id`.
        required: true
        schema:
          type: string
      responses:
        "204":
          description: It is gone.
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/replays/{id}/stop:
    post:
      tags:
      - Replays
      summary: Stop a replay
      description: "A running one succeeds with the periods that it has done, and\
        \ a queued one is cancelled."
      operationId: stopReplay
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: id
        in: path
        description: The replay's `id`.
        required: true
        schema:
          type: string
      - name: Prefer
        in: header
        description: "`wait=N` waits up to N seconds for the end, at most 300; `respond-async`\
          \ does not wait. By default 30."
        required: false
        schema:
          type: string
      responses:
        "200":
          description: The replay has ended.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Replay"
        "202":
          description: "The replay will stop, but has not yet."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Replay"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/revisions:
    get:
      tags:
      - Revisions
      summary: List a network's revisions
      description: They are kept for as long as the history of demand is.
      operationId: listRevisions
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: limit
        in: query
        description: "The most revisions on a page, from 1 to 1000."
        required: false
        schema:
          type: integer
          format: int32
          default: 100
      - name: cursor
        in: query
        description: The `nextCursor` of the page before.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RevisionPage"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/revisions/{revision}:
    get:
      tags:
      - Revisions
      summary: Get a revision
      description: "With what each station held, gained and lost."
      operationId: getRevision
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: revision
        in: path
        description: Its number.
        required: true
        schema:
          type: integer
          format: int32
      responses:
        "200":
          description: The revision.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Revision"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/settlements:
    post:
      tags:
      - Billing
      summary: Settle a network's period on its recorded demand
      description: "Bills the recorded demand under the placement that was current\
        \ when the period began, and every fetch made for the period. It replaces\
        \ an earlier settlement in the network's statement."
      operationId: settlePeriod
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and request give the same answer,\
          \ in whatever state, for as long as it is kept. 1 to 255 ASCII characters."
        schema:
          type: string
      - name: Prefer
        in: header
        description: "`wait=N` waits up to N seconds for the end, at most 300; `respond-async`\
          \ does not wait. By default 30."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PeriodSettlementRequest"
      responses:
        "201":
          description: It has ended.
          headers:
            Location:
              description: Its path.
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        "202":
          description: "It is stored but has not ended. Get it with `Prefer: wait=N`."
          headers:
            Location:
              description: Its path.
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/statement:
    get:
      tags:
      - Billing
      summary: Add up a network's settled periods
      description: "Each period counts once, by its latest settlement, whether or\
        \ not the plans are still kept. A period belongs to the statement in which\
        \ it begins, so two that adjoin share none."
      operationId: getNetworkStatement
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: from
        in: query
        description: "Only periods that begin at this time or later, in ISO 8601."
        required: false
        schema:
          type: string
      - name: to
        in: query
        description: Only periods that begin before this time.
        required: false
        schema:
          type: string
      - name: unit
        in: query
        description: "Payments are rounded to multiples of this, in cost units."
        required: false
        schema:
          type: number
          format: double
          default: 0.01
      responses:
        "200":
          description: The statement.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Statement"
            text/csv:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/stations/{id}:
    patch:
      tags:
      - Networks
      summary: "Drain a station, or report what it holds"
      description: The current routing follows at once. The cluster follows with the
        next plan.
      operationId: patchStation
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: id
        in: path
        description: The station's id.
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        description: "The `ETag` of the version that you read. If the network has\
          \ changed since, the answer is 412."
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StationPatch"
        required: true
      responses:
        "200":
          description: "The network, without its scenario."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NetworkSummary"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "412":
          description: '`If-Match` does not hold.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/networks/{name}/zones/{zone}:
    patch:
      tags:
      - Networks
      summary: Drain a zone
      description: "As for each of its stations, in one step."
      operationId: patchZone
      parameters:
      - name: name
        in: path
        description: "The network's name: up to 63 lower-case letters, digits and\
          \ inner hyphens."
        required: true
        schema:
          type: string
      - name: zone
        in: path
        description: "The stations' `zone`. A station without one is a zone of its\
          \ own, under its id."
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        description: "The `ETag` of the version that you read. If the network has\
          \ changed since, the answer is 412."
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ZonePatch"
        required: true
      responses:
        "200":
          description: "The network, without its scenario."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NetworkSummary"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "412":
          description: '`If-Match` does not hold.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/plans:
    get:
      tags:
      - Plans
      summary: List your plans
      description: "Newest first, without results."
      operationId: listPlans
      parameters:
      - name: status
        in: query
        description: Only plans with this status.
        required: false
        schema:
          $ref: "#/components/schemas/PlanStatus"
      - name: name
        in: query
        description: Only plans with exactly this name.
        required: false
        schema:
          type: string
      - name: limit
        in: query
        description: "The most plans on a page, from 1 to 1000."
        required: false
        schema:
          type: integer
          format: int32
          default: 50
      - name: cursor
        in: query
        description: The `nextCursor` of the page before.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanPage"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    post:
      tags:
      - Plans
      summary: Make a plan
      description: "Stores the request, queues it and waits for its end. Once the\
        \ answer is 201 or 202, the plan will end, with one outcome, whatever dies.\
        \ Check its `status`: a plan that failed has ended too."
      operationId: createPlan
      parameters:
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and request give the same answer,\
          \ in whatever state, for as long as it is kept. 1 to 255 ASCII characters."
        schema:
          type: string
      - name: Prefer
        in: header
        description: "`wait=N` waits up to N seconds for the end, at most 300; `respond-async`\
          \ does not wait. By default 30."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlanRequest"
            examples:
              plan-1-two-stations:
                $ref: "#/components/examples/plan-1-two-stations"
              plan-2-operators:
                $ref: "#/components/examples/plan-2-operators"
              plan-3-station-rules:
                $ref: "#/components/examples/plan-3-station-rules"
              plan-4-load-and-latency:
                $ref: "#/components/examples/plan-4-load-and-latency"
              plan-5-layers-and-replicas:
                $ref: "#/components/examples/plan-5-layers-and-replicas"
        required: true
      responses:
        "201":
          description: It has ended.
          headers:
            Location:
              description: Its path.
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        "202":
          description: "It is stored but has not ended. Get it with `Prefer: wait=N`."
          headers:
            Location:
              description: Its path.
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          description: The plan was deleted during the wait.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          description: "The body is not JSON, plain or in gzip."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: "The request makes no sense, or its `Idempotency-Key` came\
            \ with another request before."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/plans/{id}:
    get:
      tags:
      - Plans
      summary: "Get a plan, or wait for it"
      operationId: getPlan
      parameters:
      - name: id
        in: path
        description: The plan's `id`.
        required: true
        schema:
          type: string
      - name: Prefer
        in: header
        description: "`wait=N` waits up to N seconds for the end, at most 300."
        required: false
        schema:
          type: string
      responses:
        "200":
          description: "The plan, ended or not."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "429":
          description: Too many clients are waiting. Try again after `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    delete:
      tags:
      - Plans
      summary: Delete a plan
      description: "Stops it and forgets it, with its `Idempotency-Key`."
      operationId: deletePlan
      parameters:
      - name: id
        in: path
        description: The plan's `id`.
        required: true
        schema:
          type: string
      responses:
        "204":
          description: It is gone.
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          description: It is a network's current plan.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/plans/{id}/events:
    get:
      tags:
      - Plans
      summary: Watch a plan's progress
      description: "Server-sent events, whose data is the plan without its result:\
        \ `progress` at once and at each change, and last `end` with the final status,\
        \ also if it had ended before. If the plan is deleted, the last event is `deleted`,\
        \ with only the `id`. A stream that closes with neither was cut: open it again."
      operationId: watchPlan
      parameters:
      - name: id
        in: path
        description: The plan's `id`.
        required: true
        schema:
          type: string
      responses:
        "200":
          description: The events.
          content:
            text/event-stream:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "429":
          description: Too many clients are waiting. Try again after `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/plans/{id}/explanation:
    get:
      tags:
      - Explanations
      summary: Explain one station's set
      description: "For each service: why it is added, kept or evicted, what the plan\
        \ would cost more if it alone were added or dropped there, which rules block\
        \ that, and who runs its tasks now. Each cost change is the difference of\
        \ two evaluations."
      operationId: getExplanation
      parameters:
      - name: id
        in: path
        description: The plan's `id`.
        required: true
        schema:
          type: string
      - name: baseStation
        in: query
        description: The station's id.
        required: true
        schema:
          type: string
      - name: service
        in: query
        description: "Only this service, also if nobody in reach asks for it."
        required: false
        schema:
          type: string
      responses:
        "200":
          description: The explanation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Explanation"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          description: The plan has not succeeded.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The plan has no such station or service.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/plans/{id}/manifests:
    get:
      tags:
      - Manifests
      summary: Get YAML for kubectl apply
      description: "The target `daemonset` runs the services, and the others only\
        \ pull their images. Stations that are not available are left out. Each object\
        \ has the label `edgecache.dev/plan`. The first line is a comment with the\
        \ selector of this network's objects. With nothing to pull the answer holds\
        \ only that."
      operationId: getManifests
      parameters:
      - name: id
        in: path
        description: The plan's `id`.
        required: true
        schema:
          type: string
      - name: target
        in: query
        description: The controller that takes the objects.
        required: true
        schema:
          type: string
          enum:
          - kubeedge
          - openkruise
          - kube-fledged
          - daemonset
      - name: scope
        in: query
        description: "`cached` pulls all that is cached, so that failed pulls heal,\
          \ and `add` only what is new or updated. Since kube-fledged evicts what\
          \ is not listed, `add` gives it the whole set of each node that changes.\
          \ `daemonset` refuses `add`."
        required: false
        schema:
          type: string
          default: cached
          enum:
          - cached
          - add
      - name: namespace
        in: query
        description: "The objects' namespace; by default kubectl chooses. KubeEdge's\
          \ objects have none, and there it is that of the secret, by default `default`."
        required: false
        schema:
          type: string
      - name: imagePullSecret
        in: query
        description: The name of a secret with the registry's credentials.
        required: false
        schema:
          type: string
      - name: apiVersion
        in: query
        description: "For older controllers: `v1alpha1` with OpenKruise before 1.9\
          \ or KubeEdge before 1.21."
        required: false
        schema:
          type: string
      - name: parallelism
        in: query
        description: "How many nodes pull one image at a time, with KubeEdge and OpenKruise."
        required: false
        schema:
          type: integer
          format: int32
          default: 50
      - name: deadlineSeconds
        in: query
        description: After so many seconds a job of KubeEdge or OpenKruise gives up
          on the nodes that have not finished.
        required: false
        schema:
          type: integer
          format: int32
          default: 1800
      - name: network
        in: query
        description: "Sets these objects apart from another network's. By default\
          \ it is the name of the plan's stored network, or else `unnamed`."
        required: false
        schema:
          type: string
      responses:
        "200":
          description: One YAML document an object.
          content:
            application/yaml:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          description: The plan has not succeeded.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: "A service to pull has no valid `image`, or a node, namespace\
            \ or secret no valid name."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/plans/{id}/request:
    get:
      tags:
      - Plans
      summary: Get a plan's request
      description: "The request as it is solved: defaults are filled in, and the sets\
        \ of `previousPlan` stand in `cached`. It can be posted again, also after\
        \ that plan has expired."
      operationId: getPlanRequest
      parameters:
      - name: id
        in: path
        description: The plan's `id`.
        required: true
        schema:
          type: string
      responses:
        "200":
          description: The request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanRequest"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/plans/{id}/routes:
    get:
      tags:
      - Routes
      summary: List where each demand runs
      description: "With `Accept: text/csv` all routes come as one UTF-8 file, whatever\
        \ `limit` and `cursor` say. There an id that starts like a formula, or with\
        \ an apostrophe, has an apostrophe put before it."
      operationId: listRoutes
      parameters:
      - name: id
        in: path
        description: The plan's `id`.
        required: true
        schema:
          type: string
      - name: user
        in: query
        description: Only the routes of this user.
        required: false
        schema:
          type: string
      - name: home
        in: query
        description: Only those of users with this home station.
        required: false
        schema:
          type: string
      - name: service
        in: query
        description: Only those for this service.
        required: false
        schema:
          type: string
      - name: baseStation
        in: query
        description: Only those that this station runs.
        required: false
        schema:
          type: string
      - name: limit
        in: query
        description: "The most routes on a page, from 1 to 100000."
        required: false
        schema:
          type: integer
          format: int32
          default: 1000
      - name: cursor
        in: query
        description: The `nextCursor` of the page before.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: "One page, or the whole file."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RoutePage"
            text/csv:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          description: The plan has not succeeded.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: A parameter names an id that the plan does not have.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/plans/{id}/routing:
    get:
      tags:
      - Routes
      summary: Get weights and fallbacks for a traffic layer
      description: "One entry for each user and each service that it asks for or that\
        \ a station in its reach runs, so demand that was not forecast has a way too.\
        \ What has no entry goes to the cloud."
      operationId: getRouting
      parameters:
      - name: id
        in: path
        description: The plan's `id`.
        required: true
        schema:
          type: string
      - name: user
        in: query
        description: Only the entries of this user.
        required: false
        schema:
          type: string
      - name: limit
        in: query
        description: "The most entries on a page, from 1 to 100000."
        required: false
        schema:
          type: integer
          format: int32
          default: 1000
      - name: cursor
        in: query
        description: The `nextCursor` of the page before.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RoutingPage"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          description: The plan has not succeeded.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The plan has no such user.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/plans/{id}/settlements:
    post:
      tags:
      - Billing
      summary: Settle a plan on the demand that came
      description: "Keeps the plan's placement and coalitions, prices them on these\
        \ users, and shares the gain anew. The answer is a plan like any other, with\
        \ `settles`."
      operationId: settlePlan
      parameters:
      - name: id
        in: path
        description: The plan's `id`.
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and request give the same answer,\
          \ in whatever state, for as long as it is kept. 1 to 255 ASCII characters."
        schema:
          type: string
      - name: Prefer
        in: header
        description: "`wait=N` waits up to N seconds for the end, at most 300; `respond-async`\
          \ does not wait. By default 30."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SettlementRequest"
        required: true
      responses:
        "201":
          description: It has ended.
          headers:
            Location:
              description: Its path.
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        "202":
          description: "It is stored but has not ended. Get it with `Prefer: wait=N`."
          headers:
            Location:
              description: Its path.
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          description: "The plan has not succeeded, or is itself a settlement."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/plans/{id}/stop:
    post:
      tags:
      - Plans
      summary: Stop a plan
      description: "A running plan succeeds with its best so far, a queued one is\
        \ cancelled, and one that has ended stays as it is."
      operationId: stopPlan
      parameters:
      - name: id
        in: path
        description: The plan's `id`.
        required: true
        schema:
          type: string
      - name: Prefer
        in: header
        description: "`wait=N` waits up to N seconds for the end, at most 300; `respond-async`\
          \ does not wait. By default 30."
        required: false
        schema:
          type: string
      responses:
        "200":
          description: The plan has ended.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        "202":
          description: "The plan will stop, but has not yet."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/plans/{id}/what-ifs:
    post:
      tags:
      - Whatifs
      summary: Ask what-ifs of a plan
      description: "It is queued, waited for and kept as a plan is, and changes nothing."
      operationId: createWhatIf
      parameters:
      - name: id
        in: path
        description: The plan's `id`.
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and request give the same answer,\
          \ in whatever state, for as long as it is kept. 1 to 255 ASCII characters."
        schema:
          type: string
      - name: Prefer
        in: header
        description: "`wait=N` waits up to N seconds for the end, at most 300; `respond-async`\
          \ does not wait. By default 30."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/WhatIfRequest"
        required: true
      responses:
        "201":
          description: It has ended.
          headers:
            Location:
              description: Its path.
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WhatIf"
        "202":
          description: "It is stored but has not ended. Get it with `Prefer: wait=N`."
          headers:
            Location:
              description: Its path.
              style: simple
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WhatIf"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          description: The plan has not succeeded.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/samples:
    get:
      tags:
      - Samples
      summary: List the samples
      operationId: listSamples
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SampleList"
        "401":
          $ref: "#/components/responses/Unauthorized"
        default:
          $ref: "#/components/responses/Refused"
  /v1/samples/city:
    get:
      tags:
      - Samples
      summary: Generate a city of any size
      description: "Dense small cells with limits on storage and memory: by default\
        \ 1,000 stations, 20,000 users, 100 services."
      operationId: getCitySample
      parameters:
      - name: seed
        in: query
        description: One seed always gives the same request.
        required: false
        schema:
          type: integer
          format: int64
          default: 1
      - name: strategy
        in: query
        description: The request's strategy.
        required: false
        schema:
          $ref: "#/components/schemas/Strategy"
          default: COOPERATIVE
      - name: association
        in: query
        description: The scenario's association rule.
        required: false
        schema:
          $ref: "#/components/schemas/Association"
          default: BEST_CHANNEL
      - name: baseStations
        in: query
        description: "Number of stations. The area grows with it: 50 to the square\
          \ kilometre."
        required: false
        schema:
          type: integer
          format: int32
          default: 1000
        example: 20
      - name: users
        in: query
        description: Number of users. By default 20 for each station.
        required: false
        schema:
          type: integer
          format: int32
      - name: services
        in: query
        description: Number of services.
        required: false
        schema:
          type: integer
          format: int32
          default: 100
      - name: servicesPerUser
        in: query
        description: "The most services that one user asks for, from 1 to 100."
        required: false
        schema:
          type: integer
          format: int32
          default: 5
      - name: owners
        in: query
        description: Number of operators that share the stations. By default each
          station is its own owner.
        required: false
        schema:
          type: integer
          format: int32
      - name: rangeM
        in: query
        description: "How far a station reaches, in metres."
        required: false
        schema:
          type: number
          format: double
          default: 180.0
      - name: load
        in: query
        description: "Gives each station a `maxWorkload`, so that together they can\
          \ run this share of the workload. By default there is no limit."
        required: false
        schema:
          type: number
          format: double
      - name: subscribers
        in: query
        description: Whether each user has an `owner`. Use it with `owners`.
        required: false
        schema:
          type: boolean
          default: false
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanRequest"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        default:
          $ref: "#/components/responses/Refused"
  /v1/samples/fleet:
    get:
      tags:
      - Samples
      summary: Generate a fleet of edge sites
      description: "Edge sites with latencies, limits on load, shared image layers\
        \ and replica rules: by default 60 sites."
      operationId: getFleetSample
      parameters:
      - name: seed
        in: query
        description: One seed always gives the same request.
        required: false
        schema:
          type: integer
          format: int64
          default: 1
      - name: strategy
        in: query
        description: The request's strategy.
        required: false
        schema:
          $ref: "#/components/schemas/Strategy"
          default: COOPERATIVE
      - name: association
        in: query
        description: The scenario's association rule.
        required: false
        schema:
          $ref: "#/components/schemas/Association"
          default: LEAST_COST
      - name: baseStations
        in: query
        description: Number of sites. Each brings five users.
        required: false
        schema:
          type: integer
          format: int32
          default: 60
      - name: layers
        in: query
        description: "Whether images share layers. If not, each counts whole."
        required: false
        schema:
          type: boolean
          default: true
      - name: rules
        in: query
        description: "Whether it has replica rules and a budget for fetches. By default\
          \ it has under `COOPERATIVE`, which alone takes them."
        required: false
        schema:
          type: boolean
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanRequest"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        default:
          $ref: "#/components/responses/Refused"
  /v1/samples/network:
    get:
      tags:
      - Samples
      summary: Generate a network to store
      description: A small city of offices and homes.
      operationId: getNetworkSample
      parameters:
      - name: seed
        in: query
        description: "One seed always gives the same network, and the same demand\
          \ in a given hour."
        required: false
        schema:
          type: integer
          format: int64
          default: 1
      - name: baseStations
        in: query
        description: "Number of stations, from 1 to 200. Each brings three users."
        required: false
        schema:
          type: integer
          format: int32
          default: 20
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SampleNetwork"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        default:
          $ref: "#/components/responses/Refused"
  /v1/samples/network/demand:
    get:
      tags:
      - Samples
      summary: Generate that network's history
      description: "Two weeks of hourly demand, up to the last whole hour. Give the\
        \ network's parameters."
      operationId: getDemandSample
      parameters:
      - name: seed
        in: query
        description: "One seed always gives the same network, and the same demand\
          \ in a given hour."
        required: false
        schema:
          type: integer
          format: int64
          default: 1
      - name: baseStations
        in: query
        description: "Number of stations, from 1 to 200. Each brings three users."
        required: false
        schema:
          type: integer
          format: int32
          default: 20
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SampleDemand"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        default:
          $ref: "#/components/responses/Refused"
  /v1/samples/paper:
    get:
      tags:
      - Samples
      summary: Generate the paper's network
      description: "The paper's simulation: by default 13 stations with one slot each,\
        \ 72 users, 10 services."
      operationId: getPaperSample
      parameters:
      - name: seed
        in: query
        description: One seed always gives the same request.
        required: false
        schema:
          type: integer
          format: int64
          default: 1
      - name: strategy
        in: query
        description: The request's strategy.
        required: false
        schema:
          $ref: "#/components/schemas/Strategy"
          default: COOPERATIVE
      - name: association
        in: query
        description: The scenario's association rule.
        required: false
        schema:
          $ref: "#/components/schemas/Association"
          default: BEST_CHANNEL
      - name: baseStations
        in: query
        description: Number of stations. By default 13.
        required: false
        schema:
          type: integer
          format: int32
      - name: users
        in: query
        description: Number of users. By default 72.
        required: false
        schema:
          type: integer
          format: int32
      - name: services
        in: query
        description: Number of services.
        required: false
        schema:
          type: integer
          format: int32
          default: 10
      - name: slots
        in: query
        description: How many services a station can cache.
        required: false
        schema:
          type: integer
          format: int32
          default: 1
      - name: rangeM
        in: query
        description: "How far a station reaches, in metres."
        required: false
        schema:
          type: number
          format: double
          default: 150.0
      - name: sideM
        in: query
        description: "The side of the square, in metres."
        required: false
        schema:
          type: number
          format: double
          default: 500.0
      - name: stationsPerKm2
        in: query
        description: "In place of `baseStations`: the density of a Poisson point process.\
          \ 52 gives 13 stations on average. There is always at least one."
        required: false
        schema:
          type: number
          format: double
      - name: usersPerKm2
        in: query
        description: "In place of `users`: the density of a Poisson point process.\
          \ 288 gives 72 users on average."
        required: false
        schema:
          type: number
          format: double
      - name: benefit
        in: query
        description: "What one task is worth, in cost units."
        required: false
        schema:
          type: number
          format: double
          default: 5.5
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanRequest"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        default:
          $ref: "#/components/responses/Refused"
  /v1/statements:
    post:
      tags:
      - Billing
      summary: Add up plans to one invoice
      description: "Rounds once, after adding, so that the amounts still sum to 0.\
        \ With `Accept: text/csv` the answer is the payments and the transfers in\
        \ one table. Plans that would bill one period twice are refused. Nothing is\
        \ stored."
      operationId: createStatement
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StatementRequest"
        required: true
      responses:
        "200":
          description: The statement.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Statement"
            text/csv:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /v1/validations:
    post:
      tags:
      - Validations
      summary: Check a request
      description: "Gives the size of the network and the warnings, or the refusal\
        \ that a plan would get. Nothing is stored."
      operationId: validateRequest
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlanRequest"
            examples:
              plan-1-two-stations:
                $ref: "#/components/examples/plan-1-two-stations"
              plan-2-operators:
                $ref: "#/components/examples/plan-2-operators"
              plan-3-station-rules:
                $ref: "#/components/examples/plan-3-station-rules"
              plan-4-load-and-latency:
                $ref: "#/components/examples/plan-4-load-and-latency"
              plan-5-layers-and-replicas:
                $ref: "#/components/examples/plan-5-layers-and-replicas"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Validation"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        "429":
          $ref: "#/components/responses/Busy"
        default:
          $ref: "#/components/responses/Refused"
  /v1/what-ifs/{id}:
    get:
      tags:
      - Whatifs
      summary: "Get a what-if, or wait for it"
      operationId: getWhatIf
      parameters:
      - name: id
        in: path
        description: The what-if's `id`.
        required: true
        schema:
          type: string
      - name: Prefer
        in: header
        description: "`wait=N` waits up to N seconds for the end, at most 300."
        required: false
        schema:
          type: string
      responses:
        "200":
          description: "The what-if, ended or not."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WhatIf"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "429":
          description: Too many clients are waiting. Try again after `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          $ref: "#/components/responses/Refused"
    delete:
      tags:
      - Whatifs
      summary: Delete a what-if
      description: Stops it and forgets it.
      operationId: deleteWhatIf
      parameters:
      - name: id
        in: path
        description: The what-if's `id`.
        required: true
        schema:
          type: string
      responses:
        "204":
          description: It is gone.
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        default:
          $ref: "#/components/responses/Refused"
  /v1/what-ifs/{id}/stop:
    post:
      tags:
      - Whatifs
      summary: Stop a what-if
      description: "A running one succeeds with the cases that it has done, and a\
        \ queued one is cancelled."
      operationId: stopWhatIf
      parameters:
      - name: id
        in: path
        description: The what-if's `id`.
        required: true
        schema:
          type: string
      - name: Prefer
        in: header
        description: "`wait=N` waits up to N seconds for the end, at most 300; `respond-async`\
          \ does not wait. By default 30."
        required: false
        schema:
          type: string
      responses:
        "200":
          description: The what-if has ended.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WhatIf"
        "202":
          description: "The what-if will stop, but has not yet."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WhatIf"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        default:
          $ref: "#/components/responses/Refused"
components:
  schemas:
    Approval:
      type: string
      description: "Which plans wait for an approval. `AUTO`: those that would evict\
        \ over `maxEvictedShare` of the copies, or were stopped early. `MANUAL`: also\
        \ every other that would change the placement."
      enum:
      - AUTO
      - MANUAL
    ArgoAnswer:
      type: object
      description: What Argo CD's plugin generator expects.
      properties:
        output:
          $ref: "#/components/schemas/ArgoOutput"
      required:
      - output
    ArgoInput:
      type: object
      description: The generator's `input`.
      properties:
        parameters:
          $ref: "#/components/schemas/RowFilter"
    ArgoOutput:
      type: object
      description: The generator's output.
      properties:
        parameters:
          type: array
          description: One Application is made for each.
          items:
            $ref: "#/components/schemas/PlacementRow"
      required:
      - parameters
    ArgoRequest:
      type: object
      description: What Argo CD's plugin generator sends. Other fields and parameters
        are ignored.
      properties:
        applicationSetName:
          type: string
          description: The ApplicationSet's name.
        input:
          $ref: "#/components/schemas/ArgoInput"
    Association:
      type: string
      description: "Where a user sends its tasks, of the stations that cache the service.\
        \ `BEST_CHANNEL`: the one with the best rate, even if another or the cloud\
        \ is cheaper. `LEAST_COST`: the cheapest of them and the cloud. By default\
        \ `LEAST_COST` if every user has `links` with only `latencyMs`, and else `BEST_CHANNEL`."
      enum:
      - BEST_CHANNEL
      - LEAST_COST
    BaseStation:
      type: object
      description: "A small cell with an edge server. It needs `capacity`, `feasibleSets`\
        \ or both."
      properties:
        id:
          type: string
          description: Unique among the stations.
        unitCost:
          type: number
          format: double
          description: Cost of one unit of workload here.
        capacity:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: "For each resource, the most that the cached services' sizes\
            \ may sum to. A resource left out is unlimited. To limit what it runs,\
            \ use `maxWorkload`."
        feasibleSets:
          type:
          - array
          - "null"
          description: "The only sets of service ids that it may cache. List the empty\
            \ set too, if that is allowed."
          items:
            type: array
            items:
              type: string
        position:
          $ref: "#/components/schemas/Position"
        rangeM:
          type: number
          format: double
          description: "How far it reaches, in metres. By default the radio's range."
        owner:
          type: string
          description: Who pays and is paid for it. By default the station is its
            own owner.
        cached:
          type:
          - array
          - "null"
          description: "Ids of the services that it caches today, which need no fetch.\
            \ They need not fit."
          items:
            type: string
        pinned:
          type: array
          description: Ids of the services that it must cache.
          items:
            type: string
        forbidden:
          type: array
          description: Ids of the services that it must not cache.
          items:
            type: string
        maxAdds:
          type: integer
          format: int32
          description: The most services that may be new against `cached`.
        fetchCostFactor:
          type: number
          format: double
          default: 1
          description: Multiplies each service's fetch cost here.
        available:
          type: boolean
          default: true
          description: "False in maintenance: it runs nothing and keeps what it caches."
        nodeName:
          type: string
          description: "Its Kubernetes node, for manifests. By default its id."
        maxWorkload:
          type: number
          format: double
          description: The most units of workload that it runs in a period. By default
            there is no limit.
        zone:
          type: string
          description: "What fails together with it: a rack, a power feed, a district.\
            \ By default it fails alone."
        outdated:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/ServiceVersion"
          description: "By service id: the older version of a service in `cached`,\
            \ which must be fetched again."
        headroom:
          type: number
          format: double
          description: "The share of `maxWorkload` that a plan leaves free, from 0\
            \ to 1. By default 0, but a stored network leaves what its forecast's\
            \ errors call for."
      required:
      - id
      - unitCost
    CatalogueEntry:
      type: object
      description: "A service as in a request, and its `weight`."
      properties:
        id:
          type: string
          description: Unique among the services.
        size:
          type: object
          additionalProperties:
            type: number
            format: double
          description: What it takes of each resource.
        inputBits:
          type: number
          format: double
          description: Bits that a user sends for one task.
        workload:
          type: number
          format: double
          description: Units of computing in one task.
        benefit:
          type: number
          format: double
          description: "What one task is worth, in cost units."
        fetchCost:
          type: number
          format: double
          description: Cost of bringing it to a station.
        retired:
          type: boolean
          description: A retired service is evicted everywhere.
        image:
          type: string
          description: Its container image.
        latencyCost:
          type: number
          format: double
          description: Cost of one millisecond of one task.
        maxLatencyMs:
          type: number
          format: double
          description: "A station that is slower than this, in milliseconds, may not\
            \ run it."
        lateCost:
          type: number
          format: double
          description: Cost of each task that takes longer than `maxLatencyMs`.
        holdCost:
          type: number
          format: double
          description: Cost of one copy in each period.
        layers:
          type:
          - array
          - "null"
          description: "Ids of its layers, beside those that the file `layers` gives\
            \ it."
          items:
            type: string
        weight:
          type: number
          format: double
          description: "Its share of a `tasks` total, against the other services'\
            \ weights."
      required:
      - id
    Cloud:
      type: object
      description: Where tasks run that no station takes. It holds every service.
      properties:
        unitCost:
          type: number
          format: double
          description: Cost of one unit of workload in the cloud.
        latencyMs:
          type: number
          format: double
          description: "The round trip from any home station on to the cloud, in milliseconds.\
            \ By default 0. It must be stated where links have latencies and a service\
            \ has `maxLatencyMs`."
      required:
      - unitCost
    Coalition:
      type: object
      description: Owners whose stations serve each other's users.
      properties:
        id:
          type: string
          description: Unique within the plan.
        members:
          type: array
          description: Its owners.
          items:
            type: string
        baseStations:
          type: array
          description: Ids of their stations.
          items:
            type: string
        value:
          type: number
          format: double
          description: "The members' total utility, in cost units."
      required:
      - baseStations
      - id
      - members
      - value
    ColumnChoices:
      type: object
      description: "For each file, by field, the header or number of its column, or\
        \ `false` to read no column for that field."
      properties:
        baseStations:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/TextOrFalse"
          description: "Such as `{\"tasks\": \"num_users\", \"rangeM\": false}`."
        users:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/TextOrFalse"
          description: "Such as `{\"home\": \"cell\"}`."
        services:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/TextOrFalse"
          description: "Such as `{\"size.storageGb\": \"GB\"}`."
        demand:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/TextOrFalse"
          description: "Such as `{\"baseStation\": \"site_id\"}`."
        links:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/TextOrFalse"
          description: "Such as `{\"latencyMs\": \"p50\"}`."
        layers:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/TextOrFalse"
          description: "Such as `{\"size.diskGb\": \"bytes\"}`."
    ColumnReport:
      type: object
      description: How one file was read.
      properties:
        used:
          type: object
          additionalProperties:
            type: string
          description: "By field, the header of the column that it came from."
        ignored:
          type: array
          description: Headers of the other columns. One without a header is called
            `column N`.
          items:
            type: string
        headerLine:
          type: integer
          format: int64
          description: "The line of the header, counted from 1, or 0 if there is none."
        rows:
          type: integer
          format: int32
          description: "Rows below the header, without the empty ones."
      required:
      - headerLine
      - ignored
      - rows
      - used
    ComingPeriod:
      type: object
      description: The demand that is expected in one period.
      properties:
        periodStart:
          type: string
          format: date-time
          description: When the period begins.
        users:
          type: array
          description: Every user.
          items:
            $ref: "#/components/schemas/UserDemand"
      required:
      - periodStart
      - users
    Copy:
      type: object
      description: One service at one station.
      properties:
        baseStation:
          type: string
          description: The station's id.
        service:
          type: string
          description: The service's id.
      required:
      - baseStation
      - service
    CurrentRequest:
      type: object
      description: What is to become current. It needs either `plan` or `revision`.
      properties:
        plan:
          type: string
          description: The id of a held plan or a dry run of this network.
        revision:
          type: integer
          format: int32
          description: The number of the revision to go back to.
        reason:
          type: string
          description: Why. It is kept with the revision.
    DemandDefaults:
      type: object
      description: "The fields of a row of `demand`, where it does not give them."
      properties:
        tasks:
          type: number
          format: double
          description: Tasks in one period.
    DemandForecast:
      type: object
      description: The demand that is expected in the period that a plan would be
        made for.
      properties:
        periodStart:
          type: string
          format: date-time
          description: "When that period begins. It is the present one, unless the\
            \ history was posted late: then it is the one after the last."
        method:
          type: string
          description: "The rule, or blend of rules, that forecasts most of the tasks.\
            \ `SCENARIO` if there is no history. Expect new ones."
        weights:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: The weight of each rule in the blend.
        recentError:
          type: number
          format: double
          description: "The forecasts' absolute errors in recent periods, as a share\
            \ of their demand."
        users:
          type: array
          description: Every user. One with no history has the scenario's demand.
          items:
            $ref: "#/components/schemas/UserDemand"
        periods:
          type:
          - array
          - "null"
          description: "With the parameter `periods`: so many periods, from that one\
            \ on."
          items:
            $ref: "#/components/schemas/ComingPeriod"
        missing:
          type: array
          description: "The series whose latest demand is unknown, and which are forecast\
            \ from earlier periods."
          items:
            $ref: "#/components/schemas/MissingSeries"
        past:
          type:
          - array
          - "null"
          description: "With the parameter `past`: the latest recorded periods, in\
            \ order."
          items:
            $ref: "#/components/schemas/PastPeriod"
        warnings:
          type: array
          description: What limits the forecast.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - method
      - missing
      - periodStart
      - users
      - warnings
    DemandReceipt:
      type: object
      description: What became of a body of demand.
      properties:
        recorded:
          type: integer
          format: int64
          description: The rows that are now in the history.
        replaced:
          type: integer
          format: int64
          description: The earlier rows that they replaced.
        tasks:
          type: number
          format: double
          description: The sum of the recorded rows' tasks.
        periods:
          $ref: "#/components/schemas/RecordedPeriods"
        unknownUsers:
          type: array
          description: "The ids of users that the scenario does not have, up to 1000.\
            \ Their rows were skipped."
          items:
            type: string
        unknownServices:
          type: array
          description: The same for services.
          items:
            type: string
        warnings:
          type: array
          description: "Rows that were skipped, and what else may not be meant."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - periods
      - recorded
      - replaced
      - tasks
      - unknownServices
      - unknownUsers
      - warnings
    DemandRow:
      type: object
      description: One user's tasks for one service in one period.
      properties:
        time:
          type: string
          description: "Any instant in the period, in ISO 8601; without an offset,\
            \ in the network's `timeZone`. Answers give the period's start."
          example: 2026-03-01T14:00:00Z
        user:
          type: string
          description: The user's id.
        service:
          type: string
          description: The service's id.
        tasks:
          type: number
          format: double
          description: How many tasks it asked for. `NaN` or `null` says that this
            is unknown.
      required:
      - service
      - tasks
      - time
      - user
    DemandRows:
      type: object
      description: Demand that came.
      properties:
        demand:
          type: array
          description: "Rows of the same period, user and service add up."
          items:
            $ref: "#/components/schemas/DemandRow"
      required:
      - demand
    Evaluation:
      type: object
      description: "What a given placement costs, and who owes whom for computing."
      properties:
        totals:
          $ref: "#/components/schemas/Totals"
        baseStations:
          type: array
          description: In the request's order.
          items:
            $ref: "#/components/schemas/StationPlan"
        payments:
          type: array
          description: "One entry an owner. There is no search, so `receives` is 0."
          items:
            $ref: "#/components/schemas/Payment"
        violations:
          type: array
          description: The rules of the stations and of the fleet that the placement
            breaks. It is priced all the same.
          items:
            $ref: "#/components/schemas/Violation"
      required:
      - baseStations
      - payments
      - totals
      - violations
    EvaluationRequest:
      type: object
      description: "A placement to price against a scenario's demand, with no search."
      properties:
        scenario:
          $ref: "#/components/schemas/Scenario"
        placement:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
          description: Service ids by station id. A station left out keeps its `cached`.
        coalitions:
          type:
          - array
          - "null"
          description: Groups of owners that serve each other's users. An owner left
            out is alone. By default all form one group.
          items:
            type: array
            items:
              type: string
        strategy:
          $ref: "#/components/schemas/Strategy"
          default: COOPERATIVE
      required:
      - scenario
    Explanation:
      type: object
      description: Why a station caches what it does.
      properties:
        baseStation:
          type: string
          description: The station's id.
        services:
          type: array
          description: "Each service that it caches or evicts, or that a user in its\
            \ reach asks for, in catalogue order."
          items:
            $ref: "#/components/schemas/ServiceExplanation"
        savedByLayers:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: "With layers: by resource, how much less its services take\
            \ together than they would apart."
      required:
      - baseStation
      - services
    Fault:
      type: object
      description: One thing that is wrong with a request.
      properties:
        pointer:
          type: string
          description: "Where, as a JSON pointer into the request; empty for the request\
            \ as a whole."
        message:
          type: string
          description: "The value, the id that it belongs to, and the remedy."
      required:
      - message
      - pointer
    FileChoices:
      type: object
      description: "For each file, how to read it."
      properties:
        baseStations:
          $ref: "#/components/schemas/FileOptions"
        users:
          $ref: "#/components/schemas/FileOptions"
        services:
          $ref: "#/components/schemas/FileOptions"
        demand:
          $ref: "#/components/schemas/FileOptions"
        links:
          $ref: "#/components/schemas/FileOptions"
        layers:
          $ref: "#/components/schemas/FileOptions"
    FileLine:
      type: object
      description: A line of a file.
      properties:
        number:
          type: integer
          format: int64
          description: Counted from 1.
        start:
          type: string
          description: Its first cells.
      required:
      - number
      - start
    FileOptions:
      type: object
      description: "How to read one file, where that cannot be told from the file."
      properties:
        headerLine:
          type: integer
          format: int32
          description: "The line of the header, counted from 1, or 0 if there is none."
        layout:
          type: string
          description: '`opencellid` gives a file with no header the columns of an
            OpenCelliD export.'
        sheet:
          type: string
          description: "The sheet of a workbook. By default the one named like the\
            \ part, or else the first that has a header."
        encoding:
          type: string
          description: "Instead of `defaults.encoding`, for this file."
        lonFirst:
          type: boolean
          description: Whether a `position` of two bare numbers starts with the longitude.
    FilePreview:
      type: object
      description: How one file would be read.
      properties:
        format:
          type: string
          description: "`CSV`, `XLSX`, `GEOJSON`, or `NODES` for the output of kubectl."
        encoding:
          type: string
          description: The encoding that it was read in.
        sheets:
          type: array
          description: "A workbook's sheets, with the one that was read first."
          items:
            type: string
        layout:
          type: string
          description: A `layout` that its rows seem to have.
        lines:
          type: array
          description: "Its first lines, of which one may be the header."
          items:
            $ref: "#/components/schemas/FileLine"
        headerLine:
          type: integer
          format: int64
          description: "The line that was taken for the header, or 0 for none."
        headers:
          type: array
          description: Each column's header. One without is called `column N`.
          items:
            type: string
        rows:
          type: array
          description: The first rows below the header.
          items:
            type: array
            items:
              type: string
        used:
          type: object
          additionalProperties:
            type: string
          description: "By field, the header of the column that it comes from."
        fields:
          type: array
          description: "The fields that a column can give. `capacity.` stands for\
            \ one of each resource, and so on."
          items:
            type: string
      required:
      - encoding
      - fields
      - format
      - headerLine
      - headers
      - lines
      - rows
      - sheets
      - used
    FluxAnswer:
      type: object
      description: What Flux Operator's `ExternalService` provider expects.
      properties:
        inputs:
          type: array
          description: A ResourceSet's templates are filled in for each.
          items:
            $ref: "#/components/schemas/PlacementRow"
      required:
      - inputs
    Health:
      type: object
      description: How the network's loop is doing. A figure is absent until it is
        known. Ignored in a request.
      properties:
        plannedAt:
          type: string
          format: date-time
          description: When a plan last became current.
        promisedCost:
          type: number
          format: double
          description: The current plan's `totals.cost`.
        lateTasks:
          type: number
          format: double
          description: The current plan's `totals.lateTasks`.
        shortfall:
          type: integer
          format: int32
          description: The number of copies that replica rules miss in the current
            plan.
        forecastError:
          type: number
          format: double
          description: "The error of the forecast that was planned last, as a share\
            \ of the demand."
        missingSeries:
          type: integer
          format: int32
          description: The number of series that this forecast listed as `missing`.
        settledCost:
          type: number
          format: double
          description: The `totals.cost` of the latest period that is settled.
    HistorySpan:
      type: object
      description: "What demand is recorded. Absent if there is none, and ignored\
        \ in a request."
      properties:
        from:
          type: string
          format: date-time
          description: When the first recorded period begins.
        to:
          type: string
          format: date-time
          description: When the last one ends.
        periods:
          type: integer
          format: int32
          description: How many periods between them are recorded.
      required:
      - from
      - periods
      - to
    ImportDefaults:
      type: object
      description: What the spreadsheets do not say. A blank cell or a missing column
        takes its value from here.
      properties:
        columns:
          $ref: "#/components/schemas/ColumnChoices"
        files:
          $ref: "#/components/schemas/FileChoices"
        baseStations:
          $ref: "#/components/schemas/StationDefaults"
        users:
          $ref: "#/components/schemas/UserDefaults"
        services:
          $ref: "#/components/schemas/ServiceDefaults"
        demand:
          $ref: "#/components/schemas/DemandDefaults"
        links:
          $ref: "#/components/schemas/LinkDefaults"
        catalogue:
          type: array
          description: "The services, if there is no `services` file. Beside one,\
            \ an entry fills the blanks of the row with its id, or is added."
          items:
            $ref: "#/components/schemas/CatalogueEntry"
        cloud:
          $ref: "#/components/schemas/Cloud"
        radio:
          $ref: "#/components/schemas/Radio"
        association:
          $ref: "#/components/schemas/Association"
        uncovered:
          $ref: "#/components/schemas/Uncovered"
          default: NEAREST
        horizonPeriods:
          type: number
          format: double
          description: Periods for which a fetched service is expected to stay.
        replicas:
          type:
          - array
          - "null"
          description: "Rules on the number of copies, as in a scenario."
          items:
            $ref: "#/components/schemas/ReplicaRule"
        maxFetchOutlay:
          type: number
          format: double
          description: The most that a plan may spend on fetching.
        decimalMark:
          type: string
          description: "`.` or `,`. It settles numbers such as `1,234` where the rest\
            \ of the file does not."
        encoding:
          type: string
          description: "The encoding of files that are not Unicode, such as `GBK`.\
            \ By default `windows-1252`."
        mergeBy:
          type: string
          description: "Makes one station of all rows with the same `ID`, or with\
            \ the same `POSITION` and owner. Their tasks add up."
          enum:
          - ID
          - POSITION
      required:
      - cloud
    ImportForm:
      type: object
      description: "The files, as CSV, .xlsx or GeoJSON, and the defaults."
      properties:
        baseStations:
          type: string
          format: binary
          description: "A row a station: `id`, `lat` and `lon` or `x` and `y`, `unitCost`,\
            \ `capacity.RESOURCE`, `tasks` and a station's other fields. Or the output\
            \ of `kubectl get nodes`, as a table or JSON."
        users:
          type: string
          format: binary
          description: "A row a user: `id`, a position or `home`, and `tasks` or `demand.SERVICE`."
        services:
          type: string
          format: binary
          description: "A row a service: `id`, `size.RESOURCE`, `weight` and a service's\
            \ other fields."
        demand:
          type: string
          format: binary
          description: "`user` or `baseStation`, and either `service` and `tasks`\
            \ or a column a service."
        links:
          type: string
          format: binary
          description: "`from`, `to` and `latencyMs`, `rateBps` or `gainDb`; or a\
            \ matrix of latencies with a column a station."
        layers:
          type: string
          format: binary
          description: "A row for each layer of each service: `service`, `layer`,\
            \ `size.RESOURCE` and `fetchCost`."
        defaults:
          type: string
          contentSchema:
            $ref: "#/components/schemas/ImportDefaults"
          description: "JSON, as text or as a file: see the schema `ImportDefaults`."
          example: "{\"baseStations\":{\"unitCost\":1,\"capacity\":{\"slots\":2},\"\
            tasks\":100},\"catalogue\":[{\"id\":\"video\",\"weight\":4},{\"id\":\"\
            ar\",\"weight\":2},{\"id\":\"game\"},{\"id\":\"maps\"}],\"cloud\":{\"\
            unitCost\":5},\"radio\":{\"rangeM\":500}}"
      required:
      - baseStations
      - defaults
    ImportPreview:
      type: object
      description: How the files would be read.
      properties:
        files:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FilePreview"
          description: "By part. A file that cannot be opened at all is left out,\
            \ and an import says why."
      required:
      - files
    ImportResult:
      type: object
      description: "The scenario that the spreadsheets describe, and how they were\
        \ read."
      properties:
        scenario:
          $ref: "#/components/schemas/Scenario"
        columns:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/ColumnReport"
          description: "By file: which columns were read."
        warnings:
          type: array
          description: "What may not be meant. A pointer is `/FILE/LINE/HEADER`, or\
            \ leads into `scenario`."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - columns
      - scenario
      - warnings
    Layer:
      type: object
      description: A part of container images that services can share. A station holds
        and fetches it once.
      properties:
        id:
          type: string
          description: "Unique among the layers, such as its digest."
        size:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "What it takes of each resource. A resource left out is 0,\
            \ `slots` too."
        fetchCost:
          type: number
          format: double
          default: 0
          description: Cost of bringing it to a station none of whose `cached` services
            has it.
      required:
      - id
    Link:
      type: object
      description: "A measured link from a user to a station. It has `gainDb` or `rateBps`,\
        \ or `latencyMs`, or one of the first two and the last. With `latencyMs` alone,\
        \ sending is free and takes no time."
      properties:
        baseStation:
          type: string
          description: The station's id.
        gainDb:
          type: number
          format: double
          description: "Channel gain in dB, usually negative."
        rateBps:
          type: number
          format: double
          description: "Uplink rate, in bits a second."
        latencyMs:
          type: number
          format: double
          description: "The round trip to the station, in milliseconds. By default\
            \ 0."
      required:
      - baseStation
    LinkDefaults:
      type: object
      description: How to read `links`.
      properties:
        bothWays:
          type: boolean
          description: "Whether a link between two stations also holds in the other\
            \ direction, where the file has none. By default it does only in a matrix\
            \ of which one half is filled."
    Loss:
      type: string
      description: "`min` still holds when any one `ZONE`, or any one `STATION`, is\
        \ lost."
      enum:
      - ZONE
      - STATION
    Method:
      type: string
      description: The search. `AUTO` is the best that we have. `CPGS` (chromatic
        parallel Gibbs sampler) and `SEQUENTIAL_GIBBS` are the paper's plain chains
        at a fixed temperature.
      enum:
      - AUTO
      - CPGS
      - SEQUENTIAL_GIBBS
    MissingSeries:
      type: object
      description: "A series that was not reported, or whose silence is implausible."
      properties:
        user:
          type: string
          description: The user's id.
        service:
          type: string
          description: The service's id.
        since:
          type: string
          format: date-time
          description: When its first unknown period began.
      required:
      - service
      - since
      - user
    NetworkPage:
      type: object
      description: One page of a caller's networks.
      properties:
        networks:
          type: array
          description: In the order of their names.
          items:
            $ref: "#/components/schemas/NetworkSummary"
        nextCursor:
          type: string
          description: Send it as `cursor` for the next page. The last page has none.
      required:
      - networks
    NetworkPatch:
      type: object
      description: What to change of a network.
      properties:
        paused:
          type: boolean
          description: "While it is true, every plan is held."
      required:
      - paused
    NetworkPlanRequest:
      type: object
      description: How to plan a stored network this time.
      properties:
        options:
          $ref: "#/components/schemas/Options"
          description: They replace all of the network's own.
        users:
          type:
          - array
          - "null"
          description: "For a launch or an event: the demand of these users and services\
            \ replaces its forecast, in this plan."
          items:
            $ref: "#/components/schemas/UserDemand"
    NetworkSummary:
      type: object
      description: "A stored network, without its scenario."
      properties:
        name:
          type: string
          description: Names it in routes.
        strategy:
          $ref: "#/components/schemas/Strategy"
        periodSeconds:
          type: integer
          format: int64
          description: "The length of a period, in seconds."
        baseStations:
          type: integer
          format: int32
          description: Number of stations.
        users:
          type: integer
          format: int32
          description: Number of users.
        services:
          type: integer
          format: int32
          description: Number of services.
        updatedAt:
          type: string
          format: date-time
          description: "When it was last put or changed, or a plan last became current."
        currentPlan:
          type: string
          description: The id of the plan that is current.
        heldPlan:
          type: string
          description: The id of the latest plan that waits for an approval.
        approval:
          $ref: "#/components/schemas/Approval"
        paused:
          type: boolean
          description: "While it is true, every plan is held."
        revision:
          type: integer
          format: int32
          description: The number of the latest revision.
        history:
          $ref: "#/components/schemas/HistorySpan"
        health:
          $ref: "#/components/schemas/Health"
        warnings:
          type:
          - array
          - "null"
          description: "In the answer to `PUT`: what may not be meant in the request."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - approval
      - baseStations
      - health
      - name
      - paused
      - periodSeconds
      - services
      - strategy
      - updatedAt
      - users
    Observed:
      type: object
      description: "What is known to be wrong in the cluster, after this observation."
      properties:
        down:
          type: array
          description: "Ids of the stations whose node is not ready, or is cordoned."
          items:
            type: string
        notReady:
          type: array
          description: The copies whose pod is not ready.
          items:
            $ref: "#/components/schemas/Copy"
        unseen:
          type: integer
          format: int32
          description: Number of stations whose node is not in this list. They stay
            as they were.
      required:
      - down
      - notReady
      - unseen
    OfNetwork:
      type: object
      description: The stored network that the plan was made from.
      properties:
        name:
          type: string
          description: The network's name.
        periodStart:
          type: string
          format: date-time
          description: When the period begins that the plan is for.
        becameCurrent:
          type: boolean
          description: "Once it has succeeded: whether it was applied, by itself or\
            \ by an approval."
        held:
          type: string
          description: Why it waits for an approval. Absent once it has one.
        dryRun:
          type: boolean
          description: True for a plan that was not to become current by itself.
        version:
          type: integer
          format: int64
          description: The network's `version` that it was made from. It can be applied
            while the network still has that.
      required:
      - name
      - periodStart
      - version
    Options:
      type: object
      description: "How hard to search. Without `timeLimitMs`, one request always\
        \ gives one result."
      properties:
        seed:
          type: integer
          format: int64
          default: 0
          description: Seeds the random numbers.
        timeLimitMs:
          type: integer
          format: int64
          description: "Milliseconds for all of the work, from when a worker takes\
            \ the plan; at most one hour."
        sweeps:
          type: integer
          format: int32
          description: The most sweeps to run; one sweep updates every station once.
            Under coalition strategies it applies to each coalition that is valued.
            By default it follows from the network's size.
        targetGap:
          type: number
          format: double
          description: "Stop once the proven gap is at most this share, from 0 to\
            \ 1."
        method:
          $ref: "#/components/schemas/Method"
          default: AUTO
        temperature:
          type: number
          format: double
          description: "In cost units, above 0: where `AUTO` starts cooling, or where\
            \ the plain chains stay. By default it follows from the network."
        trace:
          type: boolean
          default: false
          description: Whether the result records how the search went.
        tolerance:
          type: number
          format: double
          description: "With `CPGS` or `SEQUENTIAL_GIBBS` under `COOPERATIVE`: stop\
            \ once the sampling probabilities have converged, by changing at most\
            \ this much, from 0 to 1, from ten sweeps to the next ten. Each station's\
            \ largest change is taken, and their mean counts."
    Outage:
      type: object
      description: Why a station is out of service.
      properties:
        baseStation:
          type: string
          description: The station's id.
        cause:
          $ref: "#/components/schemas/OutageCause"
        reason:
          type: string
          description: "What the caller said, or what was wrong with its node."
        since:
          type: string
          format: date-time
          description: When the service learnt of it.
      required:
      - baseStation
      - cause
      - since
    OutageCause:
      type: string
      description: "`DRAINED`: a caller set `available` to false. `OBSERVED`: its\
        \ node was seen not ready or cordoned."
      enum:
      - DRAINED
      - OBSERVED
    Overload:
      type: object
      description: "A station to which a plan's weights sent more than its limit,\
        \ on the demand that came."
      properties:
        baseStation:
          type: string
          description: The station's id.
        workload:
          type: number
          format: double
          description: Units of workload that the weights sent it.
        maxWorkload:
          type: number
          format: double
          description: Its limit.
      required:
      - baseStation
      - maxWorkload
      - workload
    PastPeriod:
      type: object
      description: "The demand that came in a period, against its forecast."
      properties:
        periodStart:
          type: string
          format: date-time
          description: When the period began.
        tasks:
          type: number
          format: double
          description: All tasks that came.
        forecastTasks:
          type: number
          format: double
          description: All tasks that the periods before it would have led one to
            expect. Absent if the period before is unknown.
      required:
      - periodStart
      - tasks
    Payment:
      type: object
      description: "One owner's account for the period, in cost units. Positive amounts\
        \ are received, negative ones paid."
      properties:
        owner:
          type: string
          description: The owner.
        coalition:
          type: string
          description: "With coalition strategies: the id of its coalition."
        utility:
          type: number
          format: double
          description: "The utility of its stations, before side payments."
        standaloneUtility:
          type: number
          format: double
          description: "With coalition strategies: the best that its stations achieve\
            \ with no outside help."
        receives:
          type: number
          format: double
          description: Its side payment. These sum to 0 in each coalition.
        finalUtility:
          type: number
          format: double
          description: '`utility` plus `receives`.'
        computeReceives:
          type: number
          format: double
          description: "The computing that it runs for others' users, less what others\
            \ run for its own."
        netTransfer:
          type: number
          format: double
          description: "The invoice: `receives` plus `computeReceives`."
        boundShare:
          type: number
          format: double
          description: "With `COALITION_CORE`: its part of the bound on the utility.\
            \ A coalition's gain is shared in proportion to `boundShare` less `standaloneUtility`."
      required:
      - computeReceives
      - finalUtility
      - netTransfer
      - owner
      - receives
      - utility
    Per:
      type: string
      description: "Where a rule holds. `ZONE`: in each zone. `USER`: for each user\
        \ with demand for the service, among the stations that may run it for that\
        \ user in time."
      enum:
      - ZONE
      - USER
    PeriodResult:
      type: object
      description: One period under one policy.
      properties:
        periodStart:
          type: string
          format: date-time
          description: When the period began.
        cost:
          type: number
          format: double
          description: "The running cost plus the whole `fetchOutlay`, in cost units."
        saving:
          type: number
          format: double
          description: "The cost with every task in the cloud, less `cost`. Replays\
            \ stored by version 0.1.0 lack this and the overload."
        fetchOutlay:
          type: number
          format: double
          description: "Fetching every added service, in cost units."
        adds:
          type: integer
          format: int64
          description: How often a station fetched a service.
        edgeWorkload:
          type: number
          format: double
          description: Units of workload that ran at stations.
        cloudWorkload:
          type: number
          format: double
          description: Units of workload that ran in the cloud.
        lateTasks:
          type: number
          format: double
          description: Tasks that took longer than their service's `maxLatencyMs`.
        violations:
          type: integer
          format: int32
          description: How many rules its placement broke.
        overloadedStations:
          type: integer
          format: int32
          description: How many stations the published weights sent more than their
            `maxWorkload`.
        excessWorkload:
          type: number
          format: double
          description: Units of workload that the published weights sent to stations
            beyond their limits. It ran at fallbacks or in the cloud.
      required:
      - adds
      - cloudWorkload
      - cost
      - edgeWorkload
      - fetchOutlay
      - lateTasks
      - periodStart
      - violations
    PeriodSettlementRequest:
      type: object
      description: Which period of a stored network to settle.
      properties:
        time:
          type: string
          description: "Any instant in the period, in ISO 8601. By default the last\
            \ recorded period that has ended."
        plan:
          type: string
          description: The id of the network's plan that ran then. By default the
            one that was current when the period began.
    PlacementRow:
      type: object
      description: One service at one station that is available.
      properties:
        id:
          type: string
          description: "A DNS label of up to 53 characters that stays the same for\
            \ this network, service and station. Name objects by it."
        service:
          type: string
          description: The service's id.
        image:
          type: string
          description: "The image that this copy runs: its old one, until a plan updates\
            \ it."
        baseStation:
          type: string
          description: The station's id.
        nodeName:
          type: string
          description: "Its `nodeName`, or else its id."
        workload:
          type: number
          format: double
          description: Units of the service's workload that the plan runs there.
      required:
      - baseStation
      - id
      - image
      - nodeName
      - service
      - workload
    Plan:
      type: object
      description: "A request that was accepted, and what has become of it."
      properties:
        id:
          type: string
          description: "Names the plan in routes, and as a later request's `previousPlan`."
        name:
          type: string
          description: The request's `name`.
        strategy:
          $ref: "#/components/schemas/Strategy"
        previousPlan:
          type: string
          description: The plan whose sets were carried over. It may have expired
            since.
        network:
          $ref: "#/components/schemas/OfNetwork"
        settles:
          type: string
          description: "For a settlement: the plan whose placement and coalitions\
            \ it keeps."
        status:
          $ref: "#/components/schemas/PlanStatus"
        createdAt:
          type: string
          format: date-time
          description: When it was accepted.
        startedAt:
          type: string
          format: date-time
          description: When a worker last took it.
        finishedAt:
          type: string
          format: date-time
          description: When it reached its final status.
        progress:
          $ref: "#/components/schemas/Progress"
          description: While it is `RUNNING`.
        error:
          $ref: "#/components/schemas/Problem"
          description: Why it `FAILED`.
        result:
          $ref: "#/components/schemas/Result"
          description: Once it has `SUCCEEDED`. Lists and events leave it out.
      required:
      - createdAt
      - id
      - status
      - strategy
    PlanPage:
      type: object
      description: One page of a caller's plans.
      properties:
        plans:
          type: array
          description: "Newest first, without their results."
          items:
            $ref: "#/components/schemas/Plan"
        nextCursor:
          type: string
          description: Send it as `cursor` for the next page. The last page has none.
      required:
      - plans
    PlanRequest:
      type: object
      description: "A network to plan for one period, and how to plan it."
      properties:
        scenario:
          $ref: "#/components/schemas/Scenario"
        strategy:
          $ref: "#/components/schemas/Strategy"
          default: COOPERATIVE
        options:
          $ref: "#/components/schemas/Options"
        name:
          type: string
          description: "A label of your choice, by which plans can be listed."
        previousPlan:
          type: string
          description: The id of a plan that succeeded. A station with no `cached`
            field takes that plan's set.
      required:
      - scenario
    PlanStatus:
      type: string
      description: "`QUEUED`: waiting for a worker. `RUNNING`: being solved. The other\
        \ three are final. `SUCCEEDED`: it has a result. `FAILED`: see its error.\
        \ `CANCELLED`: stopped before a worker took it."
      enum:
      - QUEUED
      - RUNNING
      - SUCCEEDED
      - FAILED
      - CANCELLED
    Policy:
      type: string
      description: "How a replay chooses each period's placement. `PLANNER` plans\
        \ the forecast, and `CLAIRVOYANT` the true demand. The others fill each station\
        \ with the services that were asked for most in the whole network (`MOST_POPULAR`),\
        \ most by its home users (`LFU`), or last by its home users (`LRU`)."
      enum:
      - PLANNER
      - MOST_POPULAR
      - LFU
      - LRU
      - CLAIRVOYANT
    PolicyResult:
      type: object
      description: One policy's totals on the demand that came.
      properties:
        policy:
          $ref: "#/components/schemas/Policy"
        cost:
          type: number
          format: double
          description: "The running cost plus the whole `fetchOutlay`, in cost units."
        saving:
          type: number
          format: double
          description: "The cost with every task in the cloud, less `cost`. Replays\
            \ stored by version 0.1.0 lack this and the overload."
        fetchOutlay:
          type: number
          format: double
          description: "Fetching every added service, in cost units."
        adds:
          type: integer
          format: int64
          description: How often a station fetched a service.
        edgeWorkload:
          type: number
          format: double
          description: Units of workload that ran at stations.
        cloudWorkload:
          type: number
          format: double
          description: Units of workload that ran in the cloud.
        lateTasks:
          type: number
          format: double
          description: Tasks that took longer than their service's `maxLatencyMs`.
        violatedPeriods:
          type: integer
          format: int64
          description: In how many periods its placement broke a rule. The simple
            policies do not know `replicas` or `maxFetchOutlay`.
        overloadedStationPeriods:
          type: integer
          format: int64
          description: "The periods' `overloadedStations`, summed."
        excessWorkload:
          type: number
          format: double
          description: Units of workload that the published weights sent to stations
            beyond their limits. It ran at fallbacks or in the cloud.
        periods:
          type: array
          description: "The same for each recorded period, in order."
          items:
            $ref: "#/components/schemas/PeriodResult"
      required:
      - adds
      - cloudWorkload
      - cost
      - edgeWorkload
      - fetchOutlay
      - lateTasks
      - periods
      - policy
      - violatedPeriods
    Position:
      type: object
      description: "Either `x` and `y`, or `lat` and `lon`. One scenario uses one\
        \ kind."
      properties:
        x:
          type: number
          format: double
          description: Metres east.
        "y":
          type: number
          format: double
          description: Metres north.
        lat:
          type: number
          format: double
          description: "Degrees north, from -90 to 90."
        lon:
          type: number
          format: double
          description: "Degrees east, from -180 to 180."
    PricedCase:
      type: object
      description: "One case, and what it would cost."
      properties:
        totals:
          $ref: "#/components/schemas/Totals"
          description: "Of the kept placement, routed anew, with nothing fetched."
        replanned:
          $ref: "#/components/schemas/Totals"
          description: "With `replan`: of a new plan that starts from the kept placement.\
            \ It is never dearer than `totals`."
        neighbourhood:
          type: integer
          format: int32
          description: "For a loss or more `maxWorkload` in a large network: how many\
            \ stations around it the new plan could change. Absent if it could change\
            \ all."
        changes:
          type:
          - array
          - "null"
          description: "With `at` and `replan`: what the new plan changes at those\
            \ stations. Empty if it has no use for what they gain."
          items:
            $ref: "#/components/schemas/Refill"
        case:
          $ref: "#/components/schemas/WhatIfCase"
      required:
      - totals
    Problem:
      type: object
      description: Why a request was refused or a plan failed (RFC 9457).
      properties:
        type:
          type: string
          description: "Always `about:blank`: the status says what kind of problem\
            \ it is."
        title:
          type: string
          description: The status in words.
        status:
          type: integer
          format: int32
          description: The HTTP status.
        detail:
          type: string
          description: "The first fault, and how many others there are."
        errors:
          type: array
          description: "Every fault found, up to 100."
          items:
            $ref: "#/components/schemas/Fault"
        message:
          type: string
          description: "Only on the routes for Argo CD, which shows no other field:\
            \ all faults in one text."
      required:
      - detail
      - errors
      - status
      - title
      - type
    Progress:
      type: object
      description: How far a running plan has come.
      properties:
        phase:
          type: string
          description: "What it is doing: `COMPILING`, `BASELINE`, `SEARCH`, `COALITIONS`\
            \ or `FINISHING`. Expect new ones."
        fraction:
          type: number
          format: double
          description: "An estimate of the share of the work that is done, from 0\
            \ to 1."
        bestCost:
          type: number
          format: double
          description: "The cost of the best placement so far, in cost units."
      required:
      - fraction
      - phase
    Quality:
      type: object
      description: "How far from the best possible the plan can be. It is proven,\
        \ not estimated."
      properties:
        costLowerBound:
          type: number
          format: double
          description: "No plan with this strategy's freedom costs less. For coalition\
            \ strategies: with any grouping."
        gap:
          type: number
          format: double
          description: "The share of the possible saving that may be missing, from\
            \ 0 to 1."
        optimal:
          type: boolean
          description: "Whether the gap is at most 1e-6, and the cost is within 1e-6\
            \ of itself from its bound."
      required:
      - costLowerBound
      - gap
      - optimal
    Radio:
      type: object
      description: "The uplink, from which rates and the cost of sending follow."
      properties:
        bandwidthHz:
          type: number
          format: double
          default: 20000000
          description: "Bandwidth of each user, in hertz."
        noiseDbm:
          type: number
          format: double
          default: -101
          description: "Noise power, in dBm."
        carrierGhz:
          type: number
          format: double
          default: 1
          description: "Carrier frequency, in gigahertz."
        pathLossExponent:
          type: number
          format: double
          default: 2
          description: "How fast the signal fades with distance: 2 in free space,\
            \ 3 to 4 in a city."
        rangeM:
          type: number
          format: double
          default: 150
          description: "How far a station reaches, in metres, unless it states its\
            \ own range."
        energyCost:
          type: number
          format: double
          default: 1
          description: Cost of one joule that a user spends on sending.
    RecordedPeriodList:
      type: object
      description: The periods that have rows.
      properties:
        periods:
          type: array
          description: "When each begins, in order."
          items:
            type: string
            format: date-time
      required:
      - periods
    RecordedPeriods:
      type: object
      description: The periods for which rows were recorded.
      properties:
        from:
          type: string
          format: date-time
          description: When the first begins.
        to:
          type: string
          format: date-time
          description: When the last ends.
        count:
          type: integer
          format: int32
          description: How many between them have rows.
      required:
      - count
      - from
      - to
    Refill:
      type: object
      description: What a new plan changes at a station that gains something.
      properties:
        id:
          type: string
          description: The station's id.
        add:
          type: array
          description: Ids of the services that it fetches.
          items:
            type: string
        evict:
          type: array
          description: Those that it drops.
          items:
            type: string
      required:
      - add
      - evict
      - id
    Replay:
      type: object
      description: "A replay that was accepted, and what has become of it."
      properties:
        id:
          type: string
          description: Names the replay in routes.
        status:
          $ref: "#/components/schemas/PlanStatus"
        from:
          type: string
          format: date-time
          description: When its first period begins.
        to:
          type: string
          format: date-time
          description: When its last period ends.
        createdAt:
          type: string
          format: date-time
          description: When it was accepted.
        startedAt:
          type: string
          format: date-time
          description: When a worker last took it.
        finishedAt:
          type: string
          format: date-time
          description: When it reached its final status.
        progress:
          $ref: "#/components/schemas/Progress"
          description: While it is `RUNNING`.
        warnings:
          type: array
          description: What may make the result differ from what happened.
          items:
            $ref: "#/components/schemas/Warning"
        error:
          $ref: "#/components/schemas/Problem"
          description: Why it `FAILED`.
        result:
          $ref: "#/components/schemas/ReplayResult"
          description: Once it has `SUCCEEDED`. Lists leave it out.
      required:
      - createdAt
      - from
      - id
      - status
      - to
      - warnings
    ReplayList:
      type: object
      description: A network's latest replays.
      properties:
        replays:
          type: array
          description: "Newest first, without results, and at most 100."
          items:
            $ref: "#/components/schemas/Replay"
      required:
      - replays
    ReplayRequest:
      type: object
      description: "Which part of the history to replay, and how hard to plan."
      properties:
        from:
          type: string
          description: "Only periods that end after this time, in ISO 8601. By default\
            \ from the first."
        to:
          type: string
          description: "Only periods that begin before this time, in ISO 8601. By\
            \ default to the last."
        options:
          $ref: "#/components/schemas/Options"
          description: For each period's plan. They replace all of the network's own.
        case:
          $ref: "#/components/schemas/WhatIfCase"
    ReplayResult:
      type: object
      description: What each policy would have cost.
      properties:
        policies:
          type: array
          description: "One entry a policy, all over the same periods."
          items:
            $ref: "#/components/schemas/PolicyResult"
        complete:
          type: boolean
          description: False if the replay was stopped or ran out of time before its
            last period.
        case:
          $ref: "#/components/schemas/WhatIfCase"
      required:
      - complete
      - policies
    ReplicaCount:
      type: object
      description: "A replica rule, and how many copies the plan gives it."
      properties:
        service:
          type: string
          description: The service's id.
        min:
          type: integer
          format: int32
          description: The fewest copies that the rule allows.
        max:
          type: integer
          format: int32
          description: The most.
        count:
          type: integer
          format: int32
          description: The rule's stations that are available and cache the service.
        per:
          $ref: "#/components/schemas/Per"
        survives:
          $ref: "#/components/schemas/Loss"
        cut:
          type:
          - array
          - "null"
          description: The first 100 users or zones for which `min` was cut. Absent
            if there are none.
          items:
            $ref: "#/components/schemas/ReplicaCut"
        cutCount:
          type: integer
          format: int32
          description: How many there are in all.
      required:
      - count
      - service
    ReplicaCut:
      type: object
      description: A user or zone with too few stations for the rule's `min`.
      properties:
        user:
          type: string
          description: "With `per: USER`: the user's id."
        zone:
          type: string
          description: "With `per: ZONE`: the zone, or the id of a station that has\
            \ none."
        lost:
          type: string
          description: The zone or station whose loss leaves the fewest stations.
            Absent if no loss makes it worse.
        min:
          type: integer
          format: int32
          description: What `min` was cut to.
      required:
      - min
    ReplicaRule:
      type: object
      description: "How many available stations cache a service. It needs `min`, `max`\
        \ or both."
      properties:
        service:
          type: string
          description: The service's id. The rules of a retired service are ignored.
        min:
          type: integer
          format: int32
          description: The fewest copies.
        max:
          type: integer
          format: int32
          description: The most copies.
        baseStations:
          type:
          - array
          - "null"
          description: Ids of the stations whose copies count. By default all.
          items:
            type: string
        per:
          $ref: "#/components/schemas/Per"
        survives:
          $ref: "#/components/schemas/Loss"
        bestEffort:
          type: boolean
          description: "If `min` cannot be met, the plan comes as near as it can and\
            \ lists a `shortfall`. A stored network always plans so."
      required:
      - service
    Result:
      type: object
      description: "What each station caches, who cooperates and who pays whom."
      properties:
        totals:
          $ref: "#/components/schemas/Totals"
          description: This plan's costs.
        baseline:
          $ref: "#/components/schemas/Totals"
          description: The same if every station worked alone.
        quality:
          $ref: "#/components/schemas/Quality"
        baseStations:
          type: array
          description: In the request's order.
          items:
            $ref: "#/components/schemas/StationPlan"
        coalitions:
          type:
          - array
          - "null"
          description: "With coalition strategies: every coalition, single owners\
            \ too."
          items:
            $ref: "#/components/schemas/Coalition"
        payments:
          type: array
          description: One entry an owner.
          items:
            $ref: "#/components/schemas/Payment"
        stability:
          $ref: "#/components/schemas/Stability"
        search:
          $ref: "#/components/schemas/SearchReport"
        trace:
          $ref: "#/components/schemas/Trace"
        warnings:
          type: array
          description: What may not be meant in the request.
          items:
            $ref: "#/components/schemas/Warning"
        replicas:
          type:
          - array
          - "null"
          description: "One entry for each of the request's `replicas`, in their order."
          items:
            $ref: "#/components/schemas/ReplicaCount"
        transfers:
          type:
          - array
          - "null"
          description: "Who pays whom, to clear every `netTransfer`. There are fewer\
            \ than there are owners."
          items:
            $ref: "#/components/schemas/Transfer"
        ownersAlone:
          $ref: "#/components/schemas/Totals"
          description: "The totals if each owner worked alone, with all of its stations.\
            \ Only where some owner has several. It ignores the fleet's rules."
        shortfall:
          type:
          - array
          - "null"
          description: "The `bestEffort` rules that the plan could not meet. It misses\
            \ as few copies as it can, whatever that costs."
          items:
            $ref: "#/components/schemas/Shortfall"
        byService:
          type:
          - array
          - "null"
          description: "In a settlement: what each service cost, in catalogue order."
          items:
            $ref: "#/components/schemas/ServiceCosts"
        overload:
          type:
          - array
          - "null"
          description: "In a settlement with limits on load, while its plan is kept:\
            \ the stations that the plan's weights overloaded."
          items:
            $ref: "#/components/schemas/Overload"
      required:
      - baseStations
      - baseline
      - payments
      - quality
      - search
      - totals
      - warnings
    Revision:
      type: object
      description: One change of a network's placement.
      properties:
        revision:
          type: integer
          format: int32
          description: "Its number, from 1."
        time:
          type: string
          format: date-time
          description: When it took effect.
        caller:
          type: string
          description: "Who caused it: `anonymous`, `key:NAME` or `oidc:ISSUER SUBJECT`."
        cause:
          $ref: "#/components/schemas/RevisionCause"
        plan:
          type: string
          description: The id of the plan that became current. It may have expired
            since. A `REPORT` has none.
        reason:
          type: string
          description: What the caller said.
        add:
          type: integer
          format: int32
          description: Number of copies that were added.
        evict:
          type: integer
          format: int32
          description: Number of copies that were evicted.
        update:
          type: integer
          format: int32
          description: "Number of copies that were fetched again, in a new version."
        baseStations:
          type:
          - array
          - "null"
          description: Every station. Lists leave it out.
          items:
            $ref: "#/components/schemas/StationChange"
      required:
      - add
      - caller
      - cause
      - evict
      - revision
      - time
      - update
    RevisionCause:
      type: string
      description: "`PLAN`: a plan became current by itself. `APPROVAL`: a caller\
        \ applied a held plan or a dry run. `ROLLBACK`: a caller went back to an earlier\
        \ revision. `REPORT`: a caller stated what a station holds, or removed one."
      enum:
      - PLAN
      - APPROVAL
      - ROLLBACK
      - REPORT
    RevisionPage:
      type: object
      description: One page of a network's revisions.
      properties:
        revisions:
          type: array
          description: The latest first.
          items:
            $ref: "#/components/schemas/Revision"
        nextCursor:
          type: string
          description: Send it as `cursor` for the next page. The last page has none.
      required:
      - revisions
    Route:
      type: object
      description: Where tasks of one user for one service run. Limits on load can
        split them into several routes.
      properties:
        user:
          type: string
          description: The user's id.
        home:
          type: string
          description: "The id of its home station, which bears the cost."
        service:
          type: string
          description: The service's id.
        tasks:
          type: number
          format: double
          description: Tasks in the period.
        baseStation:
          type: string
          description: The id of the station that runs them. Absent for the cloud.
        cost:
          type: number
          format: double
          description: "Sending, computing and waiting for them, in cost units."
        computeCost:
          type: number
          format: double
          description: The part of `cost` that is paid to whoever runs them.
      required:
      - computeCost
      - cost
      - home
      - service
      - tasks
      - user
    RoutePage:
      type: object
      description: Some of a plan's routes.
      properties:
        routes:
          type: array
          description: "Users in the request's order, and each one's services in catalogue\
            \ order."
          items:
            $ref: "#/components/schemas/Route"
        nextCursor:
          type: string
          description: The `cursor` of the next page. Absent on the last.
      required:
      - routes
    RoutingEntry:
      type: object
      description: Where a traffic layer should send one user's tasks for one service.
      properties:
        user:
          type: string
          description: The user's id.
        service:
          type: string
          description: The service's id.
        targets:
          type: array
          description: Where the tasks go. The weights sum to 1.
          items:
            $ref: "#/components/schemas/RoutingTarget"
        fallbacks:
          type: array
          description: "Ids of other stations that cache the service, may run these\
            \ tasks and have room. The share of a target that fails goes to the first,\
            \ which has room for it if only that station has failed. The cloud comes\
            \ after them."
          items:
            type: string
      required:
      - fallbacks
      - service
      - targets
      - user
    RoutingPage:
      type: object
      description: Some of a plan's routing.
      properties:
        routing:
          type: array
          description: "Users in the request's order, and each one's services in catalogue\
            \ order."
          items:
            $ref: "#/components/schemas/RoutingEntry"
        nextCursor:
          type: string
          description: The `cursor` of the next page. Absent on the last.
      required:
      - routing
    RoutingTarget:
      type: object
      description: "A share of the tasks, and who runs it."
      properties:
        baseStation:
          type: string
          description: The station's id. Absent for the cloud.
        weight:
          type: number
          format: double
          description: "The share, above 0 and at most 1."
      required:
      - weight
    RowFilter:
      type: object
      description: Narrows the rows. One that is absent lets all pass.
      properties:
        service:
          type: string
          description: Only the rows of this service.
        baseStation:
          type: string
          description: Only those of this station.
        owner:
          type: string
          description: Only those of this owner's stations.
    Sample:
      type: object
      description: One kind of generated request.
      properties:
        name:
          type: string
          description: "Get it at `/v1/samples/{name}`."
        description:
          type: string
          description: What it holds.
        parameters:
          type: array
          description: The query parameters that it takes.
          items:
            type: string
      required:
      - description
      - name
      - parameters
    SampleDemand:
      type: object
      description: "A body for `POST /v1/networks/{name}/demand`."
      properties:
        demand:
          type: array
          description: Oldest first.
          items:
            $ref: "#/components/schemas/SampleDemandRow"
      required:
      - demand
    SampleDemandRow:
      type: object
      description: One user's tasks for one service in one hour.
      properties:
        time:
          type: string
          format: date-time
          description: When the hour began.
        user:
          type: string
          description: The user's id.
        service:
          type: string
          description: The service's id.
        tasks:
          type: number
          format: double
          description: How many tasks came.
      required:
      - service
      - tasks
      - time
      - user
    SampleList:
      type: object
      description: The requests that the service can generate.
      properties:
        samples:
          type: array
          description: Smallest first.
          items:
            $ref: "#/components/schemas/Sample"
      required:
      - samples
    SampleNetwork:
      type: object
      description: "A body for `PUT /v1/networks/{name}`."
      properties:
        scenario:
          $ref: "#/components/schemas/Scenario"
        strategy:
          $ref: "#/components/schemas/Strategy"
        options:
          $ref: "#/components/schemas/Options"
        periodSeconds:
          type: integer
          format: int32
          description: "The length of a period, in seconds."
      required:
      - options
      - periodSeconds
      - scenario
      - strategy
    Scenario:
      type: object
      description: A network and its demand in one period. All costs and benefits
        are in one unit of your choice.
      properties:
        services:
          type: array
          description: The catalogue of services that stations may cache.
          items:
            $ref: "#/components/schemas/Service"
        baseStations:
          type: array
          description: The stations that can cache and run services.
          items:
            $ref: "#/components/schemas/BaseStation"
        users:
          type: array
          description: Where the demand comes from.
          items:
            $ref: "#/components/schemas/User"
        cloud:
          $ref: "#/components/schemas/Cloud"
        radio:
          $ref: "#/components/schemas/Radio"
        association:
          $ref: "#/components/schemas/Association"
        uncovered:
          $ref: "#/components/schemas/Uncovered"
          default: NEAREST
        horizonPeriods:
          type: number
          format: double
          description: "Periods for which a fetched service is expected to stay. A\
            \ plan is charged each fetch divided by this. By default 1, but a stored\
            \ network looks a day ahead."
        layers:
          type:
          - array
          - "null"
          description: The layers that the services name.
          items:
            $ref: "#/components/schemas/Layer"
        replicas:
          type:
          - array
          - "null"
          description: Rules on the number of copies. Only for `COOPERATIVE`; the
            `baseline` ignores them.
          items:
            $ref: "#/components/schemas/ReplicaRule"
        maxFetchOutlay:
          type: number
          format: double
          description: The most that `totals.fetchOutlay` may be. Only for `COOPERATIVE`;
            the `baseline` ignores it.
        xyInMetres:
          type: boolean
          description: "Confirms that `x` and `y` are metres, where they look like\
            \ degrees and would be refused."
      required:
      - baseStations
      - cloud
      - services
      - users
    SearchReport:
      type: object
      description: How the plan was found.
      properties:
        seed:
          type: integer
          format: int64
          description: The seed of its random numbers.
        method:
          $ref: "#/components/schemas/Method"
        sweeps:
          type: integer
          format: int64
          description: "Sweeps run; under merge and split, summed over the coalitions\
            \ valued."
        colors:
          type: integer
          format: int32
          description: Colours of the conflict graph. Stations of one colour share
            no demand and can decide at once.
        solveMs:
          type: integer
          format: int64
          description: Milliseconds from when a worker took the plan to its result.
        stoppedBy:
          $ref: "#/components/schemas/StoppedBy"
        rounds:
          type: integer
          format: int64
          description: "With `CPGS` and `SEQUENTIAL_GIBBS` under `COOPERATIVE`: the\
            \ rounds that stations would need to run these sweeps themselves. A sweep\
            \ takes one round a colour, or one a station."
        messages:
          type: integer
          format: int64
          description: "The messages that they would send: after each update, one\
            \ to every station with which they share a user. Left out where users\
            \ reach so many stations that counting would be slow."
      required:
      - colors
      - method
      - seed
      - solveMs
      - stoppedBy
      - sweeps
    ServedTasks:
      type: object
      description: "A part of the tasks for one service, and who runs it."
      properties:
        baseStation:
          type: string
          description: The id of the station. Absent for the cloud.
        tasks:
          type: number
          format: double
          description: Tasks in the period.
      required:
      - tasks
    Service:
      type: object
      description: An application that a station must cache before it can run its
        tasks.
      properties:
        id:
          type: string
          description: Unique among the services.
        size:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "What it takes of each resource, in the unit of the stations'\
            \ `capacity`. A resource left out is 0, but `slots` is 1."
        inputBits:
          type: number
          format: double
          default: 0
          description: Bits that a user sends for one task.
        workload:
          type: number
          format: double
          default: 1
          description: Units of computing in one task.
        benefit:
          type: number
          format: double
          default: 0
          description: "What one task is worth to its user's home station, in cost\
            \ units."
        fetchCost:
          type: number
          format: double
          default: 0
          description: Cost of bringing it to a station that does not have it yet.
        retired:
          type: boolean
          default: false
          description: "A retired service is evicted everywhere, even where it is\
            \ pinned."
        image:
          type: string
          description: "Its container image, for manifests."
        latencyCost:
          type: number
          format: double
          description: Cost of one millisecond of one task's latency. By default 0.
        maxLatencyMs:
          type: number
          format: double
          description: "A station that would be slower than this, in milliseconds,\
            \ may not run it. The cloud always may, and its tasks are then late."
        lateCost:
          type: number
          format: double
          description: "Cost of each late task. It must be stated, if only as 0, where\
            \ the cloud would miss `maxLatencyMs`."
        holdCost:
          type: number
          format: double
          description: "What one copy costs in each period, at a station that is available.\
            \ By default 0."
        layers:
          type:
          - array
          - "null"
          description: "Ids of its layers, of the scenario's `layers`. They add to\
            \ its own `size` and `fetchCost`."
          items:
            type: string
      required:
      - id
    ServiceChange:
      type: string
      description: What the plan does to a station's copy. Absent if it does nothing.
      enum:
      - ADD
      - UPDATE
      - EVICT
    ServiceCosts:
      type: object
      description: "What one service's tasks and copies cost, in cost units unless\
        \ stated."
      properties:
        service:
          type: string
          description: The service's id.
        tasks:
          type: number
          format: double
          description: Number of tasks.
        cost:
          type: number
          format: double
          description: The sum of the six costs that follow.
        transmissionCost:
          type: number
          format: double
          description: The energy that users spend on sending.
        edgeCost:
          type: number
          format: double
          description: Computing at stations.
        cloudCost:
          type: number
          format: double
          description: Computing in the cloud.
        fetchCost:
          type: number
          format: double
          description: Its fetches. A shared layer counts for the first service that
            needed it.
        latencyCost:
          type: number
          format: double
          description: "The cost of the tasks' latency, and of those that are late."
        holdCost:
          type: number
          format: double
          description: The cost of keeping its copies.
        lateTasks:
          type: number
          format: double
          description: Number of tasks that took longer than its `maxLatencyMs`.
      required:
      - cloudCost
      - cost
      - edgeCost
      - fetchCost
      - holdCost
      - lateTasks
      - latencyCost
      - service
      - tasks
      - transmissionCost
    ServiceDefaults:
      type: object
      description: "A service's fields, where neither its row nor its entry in `catalogue`\
        \ gives them."
      properties:
        size:
          type: object
          additionalProperties:
            type: number
            format: double
          description: What it takes of each resource.
        inputBits:
          type: number
          format: double
          default: 0
          description: Bits that a user sends for one task.
        workload:
          type: number
          format: double
          default: 1
          description: Units of computing in one task.
        benefit:
          type: number
          format: double
          default: 0
          description: "What one task is worth, in cost units."
        fetchCost:
          type: number
          format: double
          description: Cost of bringing it to a station.
        retired:
          type: boolean
          default: false
          description: A retired service is evicted everywhere.
        image:
          type: string
          description: Its container image.
        latencyCost:
          type: number
          format: double
          description: Cost of one millisecond of one task.
        maxLatencyMs:
          type: number
          format: double
          description: "A station that is slower than this, in milliseconds, may not\
            \ run it."
        lateCost:
          type: number
          format: double
          description: Cost of each task that takes longer than `maxLatencyMs`.
        holdCost:
          type: number
          format: double
          description: Cost of one copy in each period.
        layers:
          type:
          - array
          - "null"
          description: "Ids of its layers, beside those that the file `layers` gives\
            \ it."
          items:
            type: string
        weight:
          type: number
          format: double
          default: 1
          description: "Its share of a `tasks` total, against the other services'\
            \ weights."
    ServiceExplanation:
      type: object
      description: What would follow if one service alone were added or dropped at
        a station.
      properties:
        service:
          type: string
          description: The service's id.
        cached:
          type: boolean
          description: "Whether the plan caches it there. If so the change is a drop,\
            \ and otherwise an add."
        costChange:
          type: number
          format: double
          description: "What the change would add to the plan's `totals.cost`, fetching\
            \ included, with the plan's groups. Negative is cheaper."
        blockedBy:
          type: array
          description: The rules of the station and of the fleet that the change would
            break. Empty if it is allowed.
          items:
            $ref: "#/components/schemas/Violation"
        tasks:
          type: number
          format: double
          description: The tasks for it of all users in the station's reach.
        servedBy:
          type: array
          description: "Who runs those tasks in the plan, the busiest first."
          items:
            $ref: "#/components/schemas/ServedTasks"
        sharedSize:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: "With layers: by resource, the size of its layers that the\
            \ station holds for its other services anyway."
        limitedBy:
          type:
          - array
          - "null"
          description: "The limits that keep some of those tasks from the station,\
            \ if any do."
          items:
            $ref: "#/components/schemas/TaskLimit"
        change:
          $ref: "#/components/schemas/ServiceChange"
        reason:
          type: string
          description: "Why the plan adds, updates, keeps or evicts it. Absent if\
            \ the station neither had it nor gets it."
        paybackPeriods:
          type: number
          format: double
          description: "The periods in which the copy would save what its fetch costs,\
            \ at this plan's demand. Absent if it needs no fetch, or saves nothing."
      required:
      - blockedBy
      - cached
      - costChange
      - servedBy
      - service
      - tasks
    ServiceVersion:
      type: object
      description: What a copy of a service was fetched as.
      properties:
        image:
          type: string
          description: The service's `image` at that time.
        layers:
          type:
          - array
          - "null"
          description: The service's `layers` at that time. They need not be in the
            scenario any more.
          items:
            type: string
    SettledPeriod:
      type: object
      description: A period that is settled.
      properties:
        periodStart:
          type: string
          format: date-time
          description: When it begins.
        periodEnd:
          type: string
          format: date-time
          description: When it ends.
        settlement:
          type: string
          description: The id of the settlement that is billed. It may have expired
            since.
      required:
      - periodEnd
      - periodStart
      - settlement
    SettlementRequest:
      type: object
      description: The demand that came.
      properties:
        users:
          type: array
          description: They replace all of the plan's users.
          items:
            $ref: "#/components/schemas/User"
      required:
      - users
    Shortfall:
      type: object
      description: A replica rule whose `min` the plan could not meet.
      properties:
        rule:
          type: integer
          format: int32
          description: "The rule's index in `replicas`, from 0."
        service:
          type: string
          description: The service's id.
        missing:
          type: integer
          format: int32
          description: "The copies that are lacking. With `per`, summed over the zones,\
            \ or over the distinct sets of stations that users reach."
        message:
          type: string
          description: "The first place where they are lacking, in words."
      required:
      - missing
      - rule
      - service
    Stability:
      type: object
      description: "With coalition strategies: what was checked of the coalitions."
      properties:
        converged:
          type: boolean
          description: Whether no preferred merge or split was left. False if time
            ran out first.
        allSplitsTried:
          type: boolean
          description: "Whether every split of every coalition was tried, which holds\
            \ up to 8 owners."
        merges:
          type: integer
          format: int32
          description: Number of merges made.
        splits:
          type: integer
          format: int32
          description: Number of splits made.
        maxDefectionGain:
          type: number
          format: double
          description: "With `COALITION_CORE`: no group of owners can gain more than\
            \ this by leaving, in cost units."
      required:
      - allSplitsTried
      - converged
      - merges
      - splits
    Statement:
      type: object
      description: "Several periods, added up. Every payment and transfer is a multiple\
        \ of `unit`."
      properties:
        unit:
          type: number
          description: "The unit of rounding, in cost units."
        from:
          type: string
          format: date-time
          description: When the first period begins. Only for a stored network's periods.
        to:
          type: string
          format: date-time
          description: When the last one ends.
        periods:
          type: integer
          format: int32
          description: Number of periods that were added up.
        payments:
          type: array
          description: "One entry an owner, by id."
          items:
            $ref: "#/components/schemas/StatementPayment"
        transfers:
          type: array
          description: "Who pays whom, to clear every `netTransfer` exactly."
          items:
            $ref: "#/components/schemas/StatementTransfer"
        totals:
          $ref: "#/components/schemas/Totals"
          description: "The periods' totals, added up and not rounded."
        byService:
          type:
          - array
          - "null"
          description: "The same for each service, by id. Absent unless all are settlements."
          items:
            $ref: "#/components/schemas/ServiceCosts"
        settlements:
          type:
          - array
          - "null"
          description: "In a network's statement: its periods, in order."
          items:
            $ref: "#/components/schemas/SettledPeriod"
        unsettled:
          type:
          - array
          - "null"
          description: "In a network's statement: the start of each recorded period\
            \ that is not settled, and so is left out."
          items:
            type: string
            format: date-time
        outdated:
          type:
          - array
          - "null"
          description: "In a network's statement: the start of each period whose demand\
            \ or fetches have changed since it was settled. Settle it again."
          items:
            type: string
            format: date-time
        unrecorded:
          type:
          - array
          - "null"
          description: "In a network's statement: the start of each period that was\
            \ planned, but is a gap in the history and not settled. Settling it bills\
            \ its fetches and copies."
          items:
            type: string
            format: date-time
        billableFrom:
          type: string
          format: date-time
          description: "In a network's statement: the start of the first period that\
            \ had a plan. No earlier one can be settled."
        warnings:
          type: array
          description: "Always empty: a statement that would be wrong is refused."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - payments
      - periods
      - totals
      - transfers
      - unit
      - warnings
    StatementPayment:
      type: object
      description: "One owner's totals. Positive amounts are received, negative ones\
        \ paid."
      properties:
        owner:
          type: string
          description: The owner.
        utility:
          type: number
          description: "The utility of its stations, before side payments."
        receives:
          type: number
          description: Its side payments. These sum to 0.
        finalUtility:
          type: number
          description: '`utility` plus `receives`.'
        computeReceives:
          type: number
          description: "The computing that it ran for others, less what others ran\
            \ for it. These sum to 0."
        netTransfer:
          type: number
          description: "The invoice: `receives` plus `computeReceives`."
      required:
      - computeReceives
      - finalUtility
      - netTransfer
      - owner
      - receives
      - utility
    StatementRequest:
      type: object
      description: The plans to add up.
      properties:
        plans:
          type: array
          description: Ids of 1 to 10000 plans or settlements that have succeeded.
          items:
            type: string
        unit:
          type: number
          format: double
          default: 0.01
          description: "Payments are rounded to multiples of this, in cost units."
      required:
      - plans
    StatementTransfer:
      type: object
      description: Money that one owner pays another.
      properties:
        from:
          type: string
          description: The owner that pays.
        to:
          type: string
          description: The owner that is paid.
        amount:
          type: number
          description: "Above 0, in cost units."
      required:
      - amount
      - from
      - to
    StationChange:
      type: object
      description: One station's part of a revision.
      properties:
        id:
          type: string
          description: The station's id.
        cached:
          type: array
          description: Ids of the services that it caches afterwards.
          items:
            type: string
        add:
          type: array
          description: Those that it gained.
          items:
            type: string
        evict:
          type: array
          description: Those that it lost.
          items:
            type: string
        update:
          type: array
          description: "Those that it fetched again, in a new version."
          items:
            type: string
        outdated:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/ServiceVersion"
          description: "By service id: the older version that a copy still has afterwards."
      required:
      - add
      - cached
      - evict
      - id
      - update
    StationDefaults:
      type: object
      description: "A station's fields, where its row does not give them."
      properties:
        unitCost:
          type: number
          format: double
          description: Cost of one unit of workload. Needed unless every row has one.
        capacity:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: "By resource, the most that the cached services' sizes may\
            \ sum to."
        feasibleSets:
          type:
          - array
          - "null"
          description: The only sets of service ids that it may cache.
          items:
            type: array
            items:
              type: string
        position:
          $ref: "#/components/schemas/Position"
        rangeM:
          type: number
          format: double
          description: "How far it reaches, in metres."
        owner:
          type: string
          description: Who pays and is paid for it.
        cached:
          type:
          - array
          - "null"
          description: Ids of the services that it caches today.
          items:
            type: string
        pinned:
          type: array
          description: Ids of the services that it must cache.
          items:
            type: string
        forbidden:
          type: array
          description: Ids of the services that it must not cache.
          items:
            type: string
        maxAdds:
          type: integer
          format: int32
          description: The most services that may be new against `cached`.
        fetchCostFactor:
          type: number
          format: double
          default: 1
          description: Multiplies each service's fetch cost.
        available:
          type: boolean
          description: False in maintenance.
        nodeName:
          type: string
          description: Its Kubernetes node.
        maxWorkload:
          type: number
          format: double
          description: The most units of workload that it runs in a period.
        headroom:
          type: number
          format: double
          description: "The share of `maxWorkload` that a plan leaves free, from 0\
            \ to 1."
        zone:
          type: string
          description: What fails together with it.
        tasks:
          type: number
          format: double
          description: "Tasks in one period that arise at the station, split by the\
            \ services' `weight`."
        demand:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Instead of `tasks`: tasks in one period, by service id."
    StationPatch:
      type: object
      description: "What to change of one station. It needs `available`, `cached`\
        \ or both."
      properties:
        available:
          type: boolean
          description: "False drains the station, and true ends its drain."
        cached:
          type:
          - array
          - "null"
          description: Ids of the services that it really holds now.
          items:
            type: string
        reason:
          type: string
          description: "Why. It is shown with the outage, and with the revision."
    StationPlan:
      type: object
      description: One station's part of a plan.
      properties:
        id:
          type: string
          description: The station's id.
        owner:
          type: string
          description: Its owner.
        cached:
          type: array
          description: "Ids of the services that it caches, in catalogue order."
          items:
            type: string
        add:
          type: array
          description: Those that it must fetch.
          items:
            type: string
        evict:
          type: array
          description: Those that it caches today and must drop.
          items:
            type: string
        used:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "How much the cached services take of each resource in its\
            \ `capacity`, each layer counted once."
        utility:
          type: number
          format: double
          description: "Its home users' benefit less their costs and its fetches,\
            \ in cost units."
        baselineUtility:
          type: number
          format: double
          description: Its utility if every station worked alone. Evaluations leave
            it out.
        workload:
          type: number
          format: double
          description: Units of workload that it runs.
        utilization:
          type: number
          format: double
          description: "With `maxWorkload`: `workload` as a share of it. The station\
            \ is full at 1, less its `headroom`."
        loadPrice:
          type: number
          format: double
          description: "With `maxWorkload`: what one more unit of it would save, with\
            \ the placement as it is."
        update:
          type:
          - array
          - "null"
          description: "The outdated services that it keeps, and must fetch again.\
            \ Absent if there are none."
          items:
            type: string
        deferred:
          type:
          - array
          - "null"
          description: "The outdated services whose update must wait, for `maxFetchOutlay`,\
            \ `maxAdds` or the end of maintenance. The old version serves. Absent\
            \ if there are none."
          items:
            type: string
      required:
      - add
      - cached
      - evict
      - id
      - owner
      - used
      - utility
      - workload
    StoppedBy:
      type: string
      description: "Why the search ended. `DONE`: its sweeps were run. `OPTIMAL`:\
        \ nothing better exists. `TARGET_GAP`: the gap asked for was proven. `TIME_LIMIT`:\
        \ time ran out. `STOPPED`: a caller asked. `CONVERGED`: the sampling probabilities\
        \ settled within `tolerance`."
      enum:
      - DONE
      - OPTIMAL
      - TARGET_GAP
      - TIME_LIMIT
      - STOPPED
      - CONVERGED
    StoredNetwork:
      type: object
      description: "A network that is planned period after period. What `GET` gives\
        \ can be edited and put back: the fields from `currentPlan` on are ignored\
        \ in a request."
      properties:
        name:
          type: string
          description: "Ignored in a request, since the path names the network."
        scenario:
          $ref: "#/components/schemas/Scenario"
        strategy:
          $ref: "#/components/schemas/Strategy"
          default: COOPERATIVE
        options:
          $ref: "#/components/schemas/Options"
        periodSeconds:
          type: integer
          format: int64
          default: 3600
          description: "The length of a period, in seconds, up to 31 days. Periods\
            \ are counted from the Unix epoch."
        timeZone:
          type: string
          default: UTC
          description: "An IANA name, such as `Europe/Berlin`. Daily and weekly patterns\
            \ follow its clock, and times without an offset are read in it."
        approval:
          $ref: "#/components/schemas/Approval"
          default: AUTO
        maxEvictedShare:
          type: number
          format: double
          default: 0.5
          description: "A plan is held if it would evict over this share of the running\
            \ copies, and at least four. From 0 to 1."
        currentPlan:
          type: string
          description: The id of the plan that is current.
        heldPlan:
          type: string
          description: The id of the latest plan that waits for an approval.
        paused:
          type: boolean
          description: "While it is true, every plan is held. `PATCH` changes it."
        revision:
          type: integer
          format: int32
          description: The number of the latest revision.
        version:
          type: integer
          format: int64
          description: A plan can be applied while its `network.version` is this.
        outages:
          type:
          - array
          - "null"
          description: The stations that are out of service. One may be both drained
            and observed.
          items:
            $ref: "#/components/schemas/Outage"
        notReady:
          type:
          - array
          - "null"
          description: "The copies that get no traffic, since their pods were seen\
            \ not ready."
          items:
            $ref: "#/components/schemas/Copy"
        history:
          $ref: "#/components/schemas/HistorySpan"
        forgottenAt:
          type: string
          format: date-time
          description: When demand was last deleted.
        health:
          $ref: "#/components/schemas/Health"
      required:
      - scenario
    Strategy:
      type: string
      description: "Who works together, and how the gain is shared. `NON_COLLABORATIVE`:\
        \ every station alone. `COOPERATIVE`: all as one. `COALITION_PLAIN`: owners\
        \ join where nobody loses, with no side payments. `COALITION_INCENTIVIZED`:\
        \ owners join and share the gain in proportion to what each earns alone. `COALITION_CORE`:\
        \ all connected owners join, paid so that no group gains much by leaving."
      enum:
      - NON_COLLABORATIVE
      - COOPERATIVE
      - COALITION_PLAIN
      - COALITION_INCENTIVIZED
      - COALITION_CORE
    Summary:
      type: object
      description: The size of a network.
      properties:
        baseStations:
          type: integer
          format: int32
          description: Number of stations.
        owners:
          type: integer
          format: int32
          description: Number of owners.
        users:
          type: integer
          format: int32
          description: Number of users.
        services:
          type: integer
          format: int32
          description: Number of services.
        demands:
          type: integer
          format: int64
          description: "Number of (user, service) pairs with tasks."
        pairs:
          type: integer
          format: int64
          description: "Number of (demand, station in reach) pairs. Time and memory\
            \ grow with it."
      required:
      - baseStations
      - demands
      - owners
      - pairs
      - services
      - users
    TaskLimit:
      type: object
      description: "A limit that keeps tasks from a station, whatever it caches."
      properties:
        rule:
          type: string
          description: "The field that states it: `maxWorkload` or `maxLatencyMs`."
        tasks:
          type: number
          format: double
          description: The tasks that it keeps away.
        message:
          type: string
          description: "The same in words, with the values."
      required:
      - message
      - rule
      - tasks
    TaskProfile:
      type: object
      description: One user's task for a service. A field left out is the service's.
      properties:
        inputBits:
          type: number
          format: double
          description: Bits sent for one task.
        workload:
          type: number
          format: double
          description: Units of computing in one task.
        benefit:
          type: number
          format: double
          description: "What one task is worth, in cost units."
    TextOrFalse:
      type:
      - string
      - boolean
      description: "Text, or `false` for none."
    Totals:
      type: object
      description: "What a placement costs and earns in one period, in cost units\
        \ unless stated."
      properties:
        utility:
          type: number
          format: double
          description: '`benefit` less `cost`.'
        benefit:
          type: number
          format: double
          description: "What all tasks are worth, wherever they run."
        cost:
          type: number
          format: double
          description: "Transmission, edge, cloud, fetch, latency and hold cost together."
        transmissionCost:
          type: number
          format: double
          description: The energy that users spend on sending.
        edgeCost:
          type: number
          format: double
          description: Computing at stations.
        cloudCost:
          type: number
          format: double
          description: Computing in the cloud.
        fetchCost:
          type: number
          format: double
          description: This period's share of `fetchOutlay`.
        fetchOutlay:
          type: number
          format: double
          description: Fetching every added service and layer once.
        allCloudCost:
          type: number
          format: double
          description: The cost if every task ran in the cloud.
        saving:
          type: number
          format: double
          description: '`allCloudCost` less `cost`.'
        edgeWorkload:
          type: number
          format: double
          description: Units of workload that run at stations.
        cloudWorkload:
          type: number
          format: double
          description: Units of workload that run in the cloud.
        latencyCost:
          type: number
          format: double
          description: "The cost of the tasks' latency, and of those that are late.\
            \ Plans stored by version 0.1.0 lack this and the next three."
        holdCost:
          type: number
          format: double
          description: The cost of keeping the cached copies.
        lateTasks:
          type: number
          format: double
          description: Tasks that take longer than their service's `maxLatencyMs`.
            They run in the cloud.
        meanLatencyMs:
          type: number
          format: double
          description: "The mean latency of a task, in milliseconds. Absent if some\
            \ run in the cloud, and links state a latency but the cloud does not."
      required:
      - allCloudCost
      - benefit
      - cloudCost
      - cloudWorkload
      - cost
      - edgeCost
      - edgeWorkload
      - fetchCost
      - fetchOutlay
      - saving
      - transmissionCost
      - utility
    Trace:
      type: object
      description: "How the search went, if `options.trace` asked. Each list is thinned\
        \ to 1,000 entries."
      properties:
        costs:
          type:
          - array
          - "null"
          description: The cost of the search's current state. Not with coalition
            strategies.
          items:
            $ref: "#/components/schemas/TracePoint"
        marginals:
          type:
          - object
          - "null"
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
          description: "By station and service id, the share of the second half of\
            \ the sweeps in which the station held the service. Not with coalition\
            \ strategies."
        moves:
          type:
          - array
          - "null"
          description: "With coalition strategies: the merges and splits, in order."
          items:
            $ref: "#/components/schemas/TraceMove"
        rounds:
          type:
          - array
          - "null"
          description: "With `CPGS` and `SEQUENTIAL_GIBBS`: the cost after each of\
            \ the first 500 rounds, and after ever fewer later ones. A round updates\
            \ one colour, or one station."
          items:
            $ref: "#/components/schemas/TraceRound"
        firstMarginals:
          type:
          - object
          - "null"
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
          description: "With those methods, by station and service id: the probability\
            \ that an update caches the service, as a mean over the first ten sweeps,\
            \ to four decimals."
        lastMarginals:
          type:
          - object
          - "null"
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
          description: The same over the last ten sweeps.
    TraceMove:
      type: object
      description: One merge or split.
      properties:
        kind:
          type: string
          description: Which of the two.
          enum:
          - MERGE
          - SPLIT
        members:
          type: array
          description: The owners of the coalition that formed or broke up.
          items:
            type: string
        utility:
          type: number
          format: double
          description: "The utility of the whole network afterwards, in cost units."
        utilities:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: "By owner, its utility afterwards, side payments included.\
            \ Of more than 100 owners, 100 are followed, evenly spread."
      required:
      - kind
      - members
      - utility
    TracePoint:
      type: object
      description: The state after one sweep.
      properties:
        sweep:
          type: integer
          format: int64
          description: Sweeps run so far.
        cost:
          type: number
          format: double
          description: "The total cost then, in cost units."
      required:
      - cost
      - sweep
    TraceRound:
      type: object
      description: The state after one round.
      properties:
        round:
          type: integer
          format: int64
          description: Rounds run so far.
        cost:
          type: number
          format: double
          description: "The total cost then, in cost units."
      required:
      - cost
      - round
    Transfer:
      type: object
      description: Money that one owner pays another.
      properties:
        from:
          type: string
          description: The owner that pays.
        to:
          type: string
          description: The owner that is paid.
        amount:
          type: number
          format: double
          description: "Above 0, in cost units."
      required:
      - amount
      - from
      - to
    Uncovered:
      type: string
      description: "What becomes of a user that no station covers. The nearest station\
        \ is its home, and under `NEAREST` may run its tasks; under `CLOUD` it only\
        \ passes them on."
      enum:
      - NEAREST
      - CLOUD
    User:
      type: object
      description: "A device, or any group of devices at one place. It needs a `position`,\
        \ `links` or a `home`."
      properties:
        id:
          type: string
          description: Unique among the users.
        position:
          $ref: "#/components/schemas/Position"
        links:
          type:
          - array
          - "null"
          description: Measured links. They replace all geometry for this user.
          items:
            $ref: "#/components/schemas/Link"
        home:
          type: string
          description: "Id of the station that earns its benefit, bears its costs\
            \ and passes its tasks to the cloud. By default the one with the best\
            \ rate, of its `owner` if it has one."
        demand:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Tasks in one period, by service id. They may be fractional."
        txPowerDbm:
          type: number
          format: double
          default: 10
          description: "Transmit power, in dBm."
        taskProfiles:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/TaskProfile"
          description: "By service id, where this user's tasks differ from the service's."
        owner:
          type: string
          description: The operator whose subscriber it is. Its home is then one of
            that owner's stations.
      required:
      - id
    UserDefaults:
      type: object
      description: "A user's fields, where its row does not give them."
      properties:
        position:
          $ref: "#/components/schemas/Position"
        home:
          type: string
          description: Id of its home station.
        owner:
          type: string
          description: The operator whose subscriber it is.
        txPowerDbm:
          type: number
          format: double
          default: 10
          description: "Transmit power, in dBm. It holds for the stations' own demand\
            \ too."
        taskProfiles:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/TaskProfile"
          description: "By service id, where its tasks differ from the service's."
        tasks:
          type: number
          format: double
          description: "Tasks in one period, split by the services' `weight`."
        demand:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Instead of `tasks`: tasks in one period, by service id."
    UserDemand:
      type: object
      description: One user's expected demand.
      properties:
        id:
          type: string
          description: The user's id.
        demand:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Tasks, by service id."
      required:
      - demand
      - id
    Validation:
      type: object
      description: What is known of a request that would be accepted.
      properties:
        summary:
          $ref: "#/components/schemas/Summary"
        warnings:
          type: array
          description: What may not be meant in the request.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - summary
      - warnings
    Violation:
      type: object
      description: A rule that a placement breaks.
      properties:
        baseStation:
          type: string
          description: The station's id. Empty for a rule of the whole fleet.
        rule:
          type: string
          description: "The field that states the rule: `capacity`, `pinned`, `forbidden`,\
            \ `retired`, `maxAdds`, `feasibleSets`, `available`, `outdated`, `replicas`\
            \ or `maxFetchOutlay`."
        message:
          type: string
          description: "What is wrong, with the values."
      required:
      - baseStation
      - message
      - rule
    Warning:
      type: object
      description: Something that is allowed but may not be meant. There is one entry
        for each kind.
      properties:
        code:
          type: string
          description: The kind. Expect new ones.
        message:
          type: string
          description: "The first case, and what to do about it."
        pointer:
          type: string
          description: A JSON pointer to the first case.
        count:
          type: integer
          format: int32
          description: How many cases there are.
      required:
      - code
      - count
      - message
      - pointer
    WhatIf:
      type: object
      description: "Cases that were accepted, and what has become of them."
      properties:
        id:
          type: string
          description: Names the what-if in routes.
        plan:
          type: string
          description: The id of the plan that it asks about. That may have expired
            since.
        status:
          $ref: "#/components/schemas/PlanStatus"
        createdAt:
          type: string
          format: date-time
          description: When it was accepted.
        startedAt:
          type: string
          format: date-time
          description: When a worker last took it.
        finishedAt:
          type: string
          format: date-time
          description: When it reached its final status.
        progress:
          $ref: "#/components/schemas/Progress"
          description: While it is `RUNNING`.
        error:
          $ref: "#/components/schemas/Problem"
          description: Why it `FAILED`.
        result:
          $ref: "#/components/schemas/WhatIfResult"
          description: Once it has `SUCCEEDED`.
      required:
      - createdAt
      - id
      - plan
      - status
    WhatIfCase:
      type: object
      description: A change to a scenario. Its parts apply together.
      properties:
        down:
          type:
          - array
          - "null"
          description: Ids of the stations that are lost.
          items:
            type: string
        downZones:
          type:
          - array
          - "null"
          description: The zones whose stations are lost.
          items:
            type: string
        demandFactor:
          type: number
          format: double
          description: Multiplies all demand. By default 1.
        add:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: "By resource, or under `maxWorkload`: what each station in\
            \ `at` gains. A station without that limit stays without."
        at:
          type:
          - array
          - "null"
          description: Ids of the stations that gain `add`. By default all.
          items:
            type: string
    WhatIfEach:
      type: string
      description: "Adds a case for each `STATION` or each `ZONE`, in which it is\
        \ lost. A station without a zone is a zone of its own."
      enum:
      - STATION
      - ZONE
    WhatIfRequest:
      type: object
      description: "The cases to price, at most 10000 in all. It needs `cases`, `each`\
        \ or both."
      properties:
        cases:
          type:
          - array
          - "null"
          description: Cases that are written out.
          items:
            $ref: "#/components/schemas/WhatIfCase"
        each:
          $ref: "#/components/schemas/WhatIfEach"
        add:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: "With `each`: every station or zone in turn gains this, and\
            \ is not lost."
        demandFactor:
          type: number
          format: double
          description: "With `each`: multiplies all demand in its cases."
        replan:
          type: boolean
          description: "Whether each case is also planned anew. By default only if\
            \ some case adds capacity, which a kept placement cannot use."
        options:
          $ref: "#/components/schemas/Options"
          description: For each new plan. They replace all of the plan's own.
    WhatIfResult:
      type: object
      description: What a plan's placement would cost in each case.
      properties:
        base:
          $ref: "#/components/schemas/Totals"
          description: "The totals of the kept placement with no change, and nothing\
            \ fetched."
        replannedBase:
          $ref: "#/components/schemas/Totals"
          description: "The totals of a new plan with no change, to hold `replanned`\
            \ against in each case that has no `neighbourhood`."
        cases:
          type: array
          description: "The dearest first: by the cost of `totals`, and then by that\
            \ of `replanned`."
          items:
            $ref: "#/components/schemas/PricedCase"
        casesAsked:
          type: integer
          format: int32
          description: "How many cases were asked for. If it was stopped or its time\
            \ ran out, `cases` can have fewer."
        stoppedBy:
          $ref: "#/components/schemas/StoppedBy"
      required:
      - base
      - cases
      - casesAsked
      - stoppedBy
    ZonePatch:
      type: object
      description: What to change of all stations of a zone.
      properties:
        available:
          type: boolean
          description: "False drains the stations, and true ends their drains."
        reason:
          type: string
          description: Why. It is shown with each outage.
      required:
      - available
  responses:
    Malformed:
      description: The JSON or a parameter cannot be read.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Unauthorized:
      description: "The service needs a token, and this one is missing or not valid."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    NotFound:
      description: "There is no such thing, or it is another caller's."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    TooLarge:
      description: The request is past a size limit. The message names the setting.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Invalid:
      description: "The request makes no sense. All its faults are listed, up to 100."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Busy:
      description: The queue or the heap is full. Nothing was stored; send the request
        again later.
      headers:
        Retry-After:
          description: Seconds to wait.
          schema:
            type: integer
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Unavailable:
      description: The database cannot be reached or written.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Refused:
      description: Any other error.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
  examples:
    plan-1-two-stations:
      summary: two stations
      value:
        name: two stations
        scenario:
          services:
          - id: maps
            size:
              storageGb: 2
            benefit: 6
            image: registry.example.com/edge/maps:1.0
          - id: video
            size:
              storageGb: 4
            benefit: 6
            image: registry.example.com/edge/video:1.0
          baseStations:
          - id: market
            position:
              x: 0
              "y": 0
            capacity:
              storageGb: 4
            unitCost: 1
          - id: station
            position:
              x: 120
              "y": 0
            capacity:
              storageGb: 4
            unitCost: 2
          users:
          - id: stalls
            position:
              x: 20
              "y": 10
            demand:
              maps: 6
              video: 20
          - id: platform
            position:
              x: 100
              "y": 10
            demand:
              maps: 9
              video: 12
          cloud:
            unitCost: 5
    plan-2-operators:
      summary: operators
      value:
        name: two operators
        strategy: COALITION_INCENTIVIZED
        scenario:
          services:
          - id: maps
            inputBits: 1000000
            benefit: 6
            image: registry.example.com/edge/maps:1.0
          - id: video
            inputBits: 4000000
            workload: 2
            benefit: 12
            image: registry.example.com/edge/video:1.0
          - id: speech
            inputBits: 500000
            benefit: 6
            image: registry.example.com/edge/speech:1.0
          baseStations:
          - id: quay
            owner: red
            position:
              lat: 53.5445
              lon: 9.9665
            capacity:
              slots: 1
            unitCost: 1
          - id: bridge
            owner: red
            position:
              lat: 53.5452
              lon: 9.9678
            capacity:
              slots: 1
            unitCost: 2
          - id: tower
            owner: blue
            position:
              lat: 53.5456
              lon: 9.9661
            capacity:
              slots: 1
            unitCost: 1.5
          users:
          - id: ferry
            owner: red
            position:
              lat: 53.5446
              lon: 9.9667
            demand:
              maps: 14
              video: 9
              speech: 6
          - id: square
            owner: blue
            position:
              lat: 53.5455
              lon: 9.9664
            demand:
              maps: 5
              video: 11
              speech: 8
          cloud:
            unitCost: 5
          radio:
            rangeM: 200
            carrierGhz: 3.5
            pathLossExponent: 3
        options:
          seed: 7
          trace: true
    plan-3-station-rules:
      summary: station rules
      value:
        name: station rules
        scenario:
          services:
          - id: alerts
            size:
              storageGb: 1
              memoryGb: 1
            benefit: 9
            fetchCost: 2
            image: registry.example.com/edge/alerts:1.0
          - id: video
            size:
              storageGb: 6
              memoryGb: 2
            inputBits: 4000000
            benefit: 6
            fetchCost: 12
            image: registry.example.com/edge/video:1.0
          - id: speech
            size:
              storageGb: 3
              memoryGb: 4
            benefit: 6
            fetchCost: 6
            image: registry.example.com/edge/speech:1.0
          - id: speech-old
            size:
              storageGb: 3
              memoryGb: 4
            retired: true
            image: registry.example.com/edge/speech-old:1.0
          baseStations:
          - id: clinic
            capacity:
              storageGb: 8
              memoryGb: 6
            unitCost: 1
            cached:
            - alerts
            - speech-old
            pinned:
            - alerts
            maxAdds: 1
          - id: depot
            feasibleSets:
            - []
            - - video
            - - alerts
              - speech
            unitCost: 2
            fetchCostFactor: 0.5
          - id: school
            capacity:
              slots: 2
            unitCost: 1
            cached:
            - video
            available: false
          users:
          - id: ward
            links:
            - baseStation: clinic
              gainDb: -62
            - baseStation: depot
              rateBps: 40000000
            demand:
              alerts: 3
              speech: 15
              video: 8
          - id: yard
            home: depot
            demand:
              video: 10
            taskProfiles:
              video:
                workload: 2
          - id: class
            home: school
            demand:
              video: 4
          cloud:
            unitCost: 5
          association: LEAST_COST
          horizonPeriods: 4
        options:
          timeLimitMs: 1000
    plan-4-load-and-latency:
      summary: load and latency
      value:
        name: load and latency
        scenario:
          services:
          - id: checkout
            maxLatencyMs: 20
            lateCost: 4
            holdCost: 5
            image: registry.example.com/edge/checkout:1.0
          - id: search
            workload: 2
            latencyCost: 0.02
            holdCost: 5
            image: registry.example.com/edge/search:1.0
          baseStations:
          - id: harbour
            capacity:
              slots: 2
            unitCost: 1
            maxWorkload: 100
          - id: airport
            capacity:
              slots: 1
            unitCost: 1
            maxWorkload: 150
          users:
          - id: old-town
            links:
            - baseStation: harbour
              latencyMs: 3
            - baseStation: airport
              latencyMs: 12
            demand:
              checkout: 120
              search: 30
          - id: suburbs
            links:
            - baseStation: airport
              latencyMs: 5
            - baseStation: harbour
              latencyMs: 25
            demand:
              checkout: 60
              search: 20
          cloud:
            unitCost: 3
            latencyMs: 45
          association: LEAST_COST
    plan-5-layers-and-replicas:
      summary: layers and replicas
      value:
        name: layers and replicas
        scenario:
          layers:
          - id: python
            size:
              diskGb: 3
            fetchCost: 3
          - id: models
            size:
              diskGb: 2
            fetchCost: 2
          services:
          - id: speech
            layers:
            - python
            - models
            size:
              diskGb: 1
            fetchCost: 1
            image: registry.example.com/edge/speech:1.0
          - id: vision
            layers:
            - python
            - models
            size:
              diskGb: 1
            fetchCost: 1
            image: registry.example.com/edge/vision:1.0
          - id: alerts
            layers:
            - python
            size:
              diskGb: 1
            fetchCost: 1
            image: registry.example.com/edge/alerts:1.0
          baseStations:
          - id: harbour
            capacity:
              diskGb: 8
            unitCost: 1
          - id: airport
            capacity:
              diskGb: 8
            unitCost: 1
          users:
          - id: old-town
            home: harbour
            demand:
              speech: 40
              vision: 25
              alerts: 1
          - id: suburbs
            home: airport
            demand:
              speech: 10
              vision: 30
          cloud:
            unitCost: 3
          replicas:
          - service: alerts
            min: 2
          maxFetchOutlay: 15
    evaluation-1-two-stations:
      summary: two stations
      value:
        scenario:
          services:
          - id: maps
            size:
              storageGb: 2
            benefit: 6
          - id: video
            size:
              storageGb: 4
            benefit: 6
          baseStations:
          - id: market
            position:
              x: 0
              "y": 0
            capacity:
              storageGb: 4
            unitCost: 1
          - id: station
            position:
              x: 120
              "y": 0
            capacity:
              storageGb: 4
            unitCost: 2
          users:
          - id: stalls
            position:
              x: 20
              "y": 10
            demand:
              maps: 6
              video: 20
          - id: platform
            position:
              x: 100
              "y": 10
            demand:
              maps: 9
              video: 12
          cloud:
            unitCost: 5
        placement:
          market:
          - video
          station:
          - maps
  securitySchemes:
    bearer:
      type: http
      description: "An API key or an OpenID Connect access token, as `planner.auth.mode`\
        \ says. With the mode `none`, leave it out."
      scheme: bearer
