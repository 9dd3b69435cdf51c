-- What version 0.1.0 stored: a finished plan, and a queued one that carries it over. Never edit it: add a file.
CREATE TABLE flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE plan_bodies (
    plan_id text NOT NULL,
    kind text NOT NULL,
    content bytea NOT NULL
);
CREATE TABLE plans (
    id text NOT NULL,
    caller text NOT NULL,
    idempotency_key text,
    request_digest text,
    name text,
    strategy text NOT NULL,
    previous_plan text,
    status text NOT NULL,
    stop_requested boolean DEFAULT false NOT NULL,
    attempt integer DEFAULT 0 NOT NULL,
    lost_attempts integer DEFAULT 0 NOT NULL,
    created_at bigint NOT NULL,
    started_at bigint,
    finished_at bigint,
    progress_phase text,
    progress_fraction double precision,
    progress_best_cost double precision,
    warnings text NOT NULL,
    error text,
    request_heap_bytes bigint NOT NULL,
    solving_heap_bytes bigint NOT NULL,
    stored_bytes bigint NOT NULL
);
CREATE TABLE scheduled_tasks (
    task_name text NOT NULL,
    task_instance text NOT NULL,
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
);
CREATE TABLE submission_lock (
    submissions bigint NOT NULL
);
INSERT INTO flyway_schema_history VALUES (1, '1', 'plans', 'SQL', 'V1__plans.sql', -170566706, 'planner', '2024-12-25 03:39:15.652374', 169, true);
INSERT INTO plan_bodies VALUES ('2eac5966-39e5-4f27-a7ce-d85db0a8924e', 'request', '\x28b52ffd04485c1000f6e46b260091380768ca615076936db59f5bd840c494cbbe0c765eb4e44bf20e46cdb140feffffffb0025c00600062006e4aac74cf59e5b110f7855d2b2717e9df469e1ba7ec8804cd8dce5a73a09f1c2ddce7ac350efd733d65c4d6386b4dd3cbc908d352413ebb5a13a07f163224bf5bfacdb03cbbdc89e7f58f6f59e8e5427c892b6fe99ba3830bc95b016e524f425c8d86d8980b715fce5a53a096fe4147ed739c8a2e8a2b2d671582c74ece12a77ea7c74dec2e2ef6849c02dcf7f8891d9d552cf46f21e4eaec6a4dd363366ee961f364d9d5033319729583ce5a13a09fb22393a1e5ecd3c4126c9e01d7c3e6e9186a29ddd985c1880bf7ac356dc0a177580ce8225cd8d58623653748d3551969212ec7e8a0b3d6389a03404f3d092bb9e15981d39a007d86419a8f351e74cf2d7df373f1ec6a8d81a57f969ea0b3ca4360609a98ba2cbddc89a38e101932d7df4a922147d72fe5e01772719efd813201b9feb534973a6bfab72b6f557df604a7424221a14c9cc8447231799050240d9087c8f5188c9d2e4e7976b5c6a197af392e04ec0cc796ce4e91702220cee4fab7712f0d41cbd91b9cc904c210b9a0483808012000a82ecacb2a45368b8a72d71152df7ef33e5cc60c8a80f8a06176f8ec62cb0a02415904f15e24bb3de41bb153eb6c6cac31e80926cbd87139d6a88dcd55b10850263b0e341f5aa6c2f21c6f0c75805e485a1df2d2215366010000e61f1eef');
INSERT INTO plan_bodies VALUES ('2eac5966-39e5-4f27-a7ce-d85db0a8924e', 'result', '\x28b52ffd04485c130006a97525108d58072630b354f94bfcaa7a62fca852d89a679b06182551ec0df8ac91002202000038106a006b006f00ae717635a541cb5e723342d0f9a088f60f092dd7674d89986520462771b1560a9057d9c1ec6bcf01c8abec90aa19df595312cdbef61ce087c4674d69fbda73404ed80da7968ed6b3a6289a7dedf9ce9ae238cbbe42074b6e9c35e569cb5e526184b5fa64dfd1d5593f09fce0b4383a8b5d4d5996c8e3d09406b1ab29ccbe6100d150fa642f7157678cc5be3e68b1e4ce186f8eb07eb19718f2dca32c23f3ec3142c8f712fc64b16f39617595812b5af7d14db05293720f4956538072641ed49eef93bda4c2e8aa8867695073202682a0044b18b9038c713500008e224a3c4b03314f5b1885f2340d00c43c0ebb9e65d95376b474b4a1b23c6b0ab3c0b5a2a6f9cea0e824749c3d4f5b1827829a84a388124d51ec9b2dc88fe98c4e92aef664b1ef2a799238ea8c7171159dc53847672df64db931f174f6e5c1e8e63b635c4d7920e6719a1763b1ef878492bac8d9f582040582ef25021253d4ac7df644cdbe11d88ab3cf987dd319e73b6bd1be29e6489f5da1c121e07b69422a4f676d2f31f7277bc8a38efbec6afbae30527db6ec9b1f9427481bbac24831c4e8ceb8a2752ff183b225e7fba4e16a3f3e20a0c2a2391fa7db75949dd1f315f158a26930049190c85dc6d6d88add0810fa3664e90c798165e88aa67862cc0cd63df209042280c93f97deb82a82043a6601d45b7feca872eb6b64418049838d7a879c418668ca157cdd2f5388d0fc9b804bb6772e99327436743ff36e64ca1b0421b94bf0e04f80a6613bac077f6363e01d45db80bd92a2270b6f933a7d6d92c358660100009a7866e9');
INSERT INTO plan_bodies VALUES ('b1890d41-a136-4bc0-a001-3c4d29869b55', 'request', '\x28b52ffd0448c4100026a66d2610919b0368d7c126c8419b7a9a46a1bd130a981010f173f990eae23ae2d6b69a2202000000105e0062006600d1833dd99460c9a06b05c2ad2146372c2566d93b8e3d394e0925519b6cb92ec7603fdbc28fa1eb721c7bc7a08411a1c675396b2f671f4ceaf2faba59ce630f2960c876aff6ac6979bd64a9e7f7ae5f55ec25b7c64496aff6b0237bdce4ab1042640d38d998dc1a62aecb21d86aef1e9bd8393e4566892ca96b6500c21273549c7b96202635c3b0086763098f9d6b2842cbb552b177fc5e5fae958abde3a8b176dd2c67ed331baff60ff66c092f90ccecc62eac5d97f3d84f0925b31f75bd2475cfc1f70ff664dda094ecbac95c447e7c5dce1270ec1df8e2b1f8f8c1cbc623256c8826bb682285c81d236bd7e5389603603f41082c1bbe2bc1b39cc75eb3104dd71aee31e8d51eb663f1ba594e41b5771494dab502091090a49e36d55eb2d41618271892cd299b3ba698caf89e27f6ce8dc5793d046522f2bd83d1e4e9bad67aeca5c3eca91b78ea795d7bc72c5f5de0f50f05032512f14c202024df672e78b238e575b31cc75e3ad891270f6a3ac2e87a8ac41311791ebe771c1903dba3ae6f781e1e220b120b8a442200c35f14387d8a7c9215e5a624487d0192f7e432665004c4070db3c367235b561008c223c4c76c7607932fcc4e9db5b185c9506899fa0493b1ec642fbb95cbe642590420938727cab603cd8796a9b03cc71b431da017925687bc74c89419010000fe132905');
INSERT INTO plans VALUES ('2eac5966-39e5-4f27-a7ce-d85db0a8924e', 'anonymous', 'first', 'a7258e324346df6b516c095a0947cfc5b991711cdcff28c23a2a81008a5e0f02', 'finished', 'COALITION_INCENTIVIZED', NULL, 'SUCCEEDED', false, 1, 0, 1735097963173, 1735097963360, 1735097963974, NULL, NULL, NULL, '[]', NULL, 65572, 7688, 1174);
INSERT INTO plans VALUES ('b1890d41-a136-4bc0-a001-3c4d29869b55', 'anonymous', NULL, NULL, 'queued', 'COOPERATIVE', '2eac5966-39e5-4f27-a7ce-d85db0a8924e', 'QUEUED', false, 0, 0, 1735097967341, NULL, NULL, NULL, NULL, NULL, '[{"code":"NEW_STATION","message":"Station ''dale'' is not in the previous plan, so it starts empty. If it was renamed or caches something, give its cached.","pointer":"/scenario/baseStations/1","count":1}]', NULL, 70808, 7866, 552);
INSERT INTO scheduled_tasks VALUES ('plan', 'b1890d41-a136-4bc0-a001-3c4d29869b55', NULL, '2024-12-25 03:39:27.341+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO submission_lock VALUES (3);
ALTER TABLE ONLY flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY plan_bodies
    ADD CONSTRAINT plan_bodies_pkey PRIMARY KEY (plan_id, kind);
ALTER TABLE ONLY plans
    ADD CONSTRAINT plans_pkey PRIMARY KEY (id);
ALTER TABLE ONLY scheduled_tasks
    ADD CONSTRAINT scheduled_tasks_pkey PRIMARY KEY (task_instance, task_name);
ALTER TABLE ONLY submission_lock
    ADD CONSTRAINT submission_lock_pkey PRIMARY KEY (submissions);
CREATE INDEX flyway_schema_history_s_idx ON flyway_schema_history USING btree (success);
CREATE INDEX plans_by_caller ON plans USING btree (caller, created_at, id);
CREATE UNIQUE INDEX plans_by_key ON plans USING btree (caller, idempotency_key);
CREATE INDEX plans_by_status ON plans USING btree (status, finished_at);
CREATE INDEX scheduled_tasks_by_time ON scheduled_tasks USING btree (execution_time);
ALTER TABLE ONLY plan_bodies
    ADD CONSTRAINT plan_bodies_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES plans(id) ON DELETE CASCADE;
