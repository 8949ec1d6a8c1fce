// What each plugin adds to pytest. scripts/pytest-oracle holds every name here to the installed plugin.

/** Lists are names with white space between them. A `?` marks a name so ordinary that alone it points to no plugin. */
export interface PluginRow {
  name: string
  /**
   * - `unasked`: by being installed, or by a flag typed by hand. It is never unused.
   * - `with-framework`: unasked, in a project that uses its framework.
   * - `on-request`: only where it is imported or one of its names is asked for.
   * - `library`: on request, and it has a life outside pytest.
   */
  acts: 'unasked' | 'with-framework' | 'on-request' | 'library'
  /** The module that it helps to test. In a project that uses it, the plugin's ordinary names point to the plugin. */
  framework?: string
  /** Its entry points' names and modules, as `-p` and `pytest_plugins` take them. */
  loads: string
  fixtures?: string
  markers?: string
  options?: string
  keys?: string
  hooks?: string
  /** Keys of the plugins that installing it installs. */
  brings?: string
  /** The plugin whose names it copies, and which is advised in its place. */
  standsInFor?: string
  /** Text that ties an ordinary or shared name in the same file to this plugin. */
  sign?: RegExp
  /** Fixtures that only older releases have. They keep it from being unused, and never make it missing. */
  former?: { version: string; fixtures: string }
}

export const PLUGIN_ROWS: readonly PluginRow[] = [
  {
    name: 'allure-pytest',
    acts: 'unasked',
    loads: 'allure_pytest allure_pytest.plugin',
    markers: 'allure_description allure_description_html allure_label allure_link',
    options: `--allure-epics --allure-features --allure-ids --allure-label --allure-link-pattern --allure-no-capture
      --allure-severities --allure-stories --alluredir --clean-alluredir --inversion`
  },
  {
    name: 'nbmake',
    acts: 'unasked',
    loads: 'nbmake nbmake.pytest_plugin',
    options: '--nbmake --nbmake-find-import-errors --nbmake-kernel --nbmake-timeout --overwrite?'
  },
  {
    name: 'nbval',
    acts: 'unasked',
    loads: 'nbval nbval.plugin',
    options: `--current-env? --nbdime --nbval --nbval-cell-timeout --nbval-current-env --nbval-kernel-name
      --nbval-kernel-startup-timeout --nbval-lax --nbval-sanitize-with --sanitize-with`
  },
  {
    name: 'pytest-aiohttp',
    acts: 'on-request',
    framework: 'aiohttp',
    loads: 'aiohttp pytest_aiohttp.plugin',
    fixtures: 'aiohttp_client aiohttp_client_cls aiohttp_raw_server aiohttp_server',
    brings: 'pytest-asyncio'
  },
  {
    name: 'pytest-alembic',
    acts: 'unasked',
    framework: 'alembic',
    loads: 'pytest_alembic pytest_alembic.plugin',
    fixtures: 'alembic_config? alembic_engine? alembic_runner',
    markers: 'alembic?',
    options: '--alembic-exclude --alembic-tests-path --test-alembic',
    keys: `pytest_alembic_enabled pytest_alembic_exclude pytest_alembic_include
      pytest_alembic_include_experimental pytest_alembic_tests_path`
  },
  {
    name: 'pytest-arraydiff',
    acts: 'on-request',
    loads: 'pytest_arraydiff pytest_arraydiff.plugin',
    markers: 'array_compare',
    options: '--arraydiff --arraydiff-default-format --arraydiff-generate-path --arraydiff-reference-path'
  },
  {
    name: 'pytest-astropy',
    acts: 'unasked',
    loads: 'pytest_astropy pytest_astropy.plugin',
    options: '-R?',
    brings: `hypothesis pytest-arraydiff pytest-cov pytest-doctestplus pytest-filter-subpackage pytest-mock
      pytest-remotedata`
  },
  {
    name: 'pytest-asyncio',
    acts: 'on-request',
    loads: 'asyncio pytest_asyncio.plugin',
    fixtures: 'event_loop_policy unused_tcp_port unused_tcp_port_factory unused_udp_port unused_udp_port_factory',
    markers: 'asyncio',
    options: '--asyncio-debug --asyncio-mode',
    keys: 'asyncio_debug asyncio_default_fixture_loop_scope asyncio_default_test_loop_scope asyncio_mode',
    hooks: 'pytest_asyncio_loop_factories',
    former: { version: '0.23.8', fixtures: 'event_loop' }
  },
  {
    name: 'pytest-asyncio-cooperative',
    acts: 'on-request',
    loads: 'asyncio-cooperative pytest_asyncio_cooperative.plugin',
    markers: 'asyncio_cooperative flakey?',
    options: '--asyncio-task-timeout --max-asyncio-tasks',
    keys: 'asyncio_task_timeout max_asyncio_tasks'
  },
  {
    name: 'pytest-base-url',
    acts: 'unasked',
    loads: 'base_url pytest_base_url.plugin',
    fixtures: 'base_url?',
    options: '--base-url? --verify-base-url',
    keys: 'base_url?'
  },
  {
    name: 'pytest-bdd',
    acts: 'on-request',
    loads: 'pytest-bdd pytest_bdd.plugin',
    options: '--cucumber-json --cucumberjson --feature? --generate-missing --gherkin-terminal-reporter',
    keys: 'bdd_features_base_dir',
    hooks: `pytest_bdd_after_scenario pytest_bdd_after_step pytest_bdd_apply_tag pytest_bdd_before_scenario
      pytest_bdd_before_step pytest_bdd_before_step_call pytest_bdd_step_error
      pytest_bdd_step_func_lookup_error`
  },
  {
    name: 'pytest-benchmark',
    acts: 'on-request',
    loads: 'benchmark pytest_benchmark.plugin',
    fixtures: 'benchmark benchmark_weave',
    markers: 'benchmark?',
    options: `--benchmark-autosave --benchmark-calibration-precision --benchmark-columns --benchmark-compare
      --benchmark-compare-fail --benchmark-confidence --benchmark-cprofile --benchmark-cprofile-dump
      --benchmark-cprofile-loops --benchmark-cprofile-top --benchmark-disable --benchmark-disable-gc
      --benchmark-enable --benchmark-group-by --benchmark-histogram --benchmark-json --benchmark-max-time
      --benchmark-min-rounds --benchmark-min-time --benchmark-name --benchmark-netrc --benchmark-only
      --benchmark-precision --benchmark-quiet --benchmark-save --benchmark-save-data --benchmark-skip
      --benchmark-sort --benchmark-storage --benchmark-time-unit --benchmark-timer --benchmark-verbose
      --benchmark-warmup --benchmark-warmup-iterations`,
    hooks: `pytest_benchmark_compare_machine_info pytest_benchmark_generate_commit_info
      pytest_benchmark_generate_json pytest_benchmark_generate_machine_info pytest_benchmark_group_stats
      pytest_benchmark_scale_unit pytest_benchmark_update_commit_info pytest_benchmark_update_json
      pytest_benchmark_update_machine_info`
  },
  {
    name: 'pytest-celery',
    acts: 'unasked',
    framework: 'celery',
    loads: 'celery pytest_celery.plugin',
    fixtures: `celery_app? celery_backend celery_backend_cluster celery_backend_cluster_config
      celery_base_worker_image celery_broker celery_broker_cluster celery_broker_cluster_config
      celery_class_tasks celery_config? celery_enable_logging celery_includes celery_localstack_broker
      celery_parameters celery_rabbitmq_broker celery_redis_backend celery_redis_broker celery_session_app
      celery_session_worker celery_setup celery_setup_app celery_setup_cls celery_setup_config
      celery_setup_name celery_setup_worker celery_worker celery_worker_cluster celery_worker_cluster_config
      celery_worker_parameters celery_worker_pool depends_on_current_app use_celery_app_trap`,
    markers: 'celery?'
  },
  {
    name: 'pytest-check',
    acts: 'on-request',
    loads: 'check pytest_check.plugin',
    fixtures: 'check?',
    options: '--check-max-fail --check-max-report --check-max-tb --check-max-tb-line'
  },
  {
    name: 'pytest-clarity',
    acts: 'unasked',
    loads: 'clarity pytest_clarity.plugin',
    options: '--diff-symbols --diff-width'
  },
  {
    name: 'pytest-click',
    acts: 'on-request',
    framework: 'click',
    loads: 'pytest_click',
    fixtures: 'cli_runner? isolated_cli_runner?',
    markers: 'runner_setup?'
  },
  {
    name: 'pytest-codspeed',
    acts: 'unasked',
    loads: 'codspeed pytest_codspeed.plugin',
    fixtures: 'benchmark codspeed_benchmark',
    markers: 'benchmark? codspeed_benchmark',
    options: '--codspeed --codspeed-max-rounds --codspeed-max-time --codspeed-mode --codspeed-warmup-time',
    standsInFor: 'pytest-benchmark'
  },
  {
    name: 'pytest-console-scripts',
    acts: 'on-request',
    loads: 'console-scripts pytest_console_scripts',
    fixtures: 'script_cwd? script_launch_mode script_runner',
    markers: 'script_launch_mode',
    options: '--hide-run-results --script-launch-mode',
    keys: 'script_launch_mode'
  },
  {
    name: 'pytest-cov',
    acts: 'unasked',
    loads: 'pytest_cov pytest_cov.plugin',
    fixtures: 'cov? no_cover?',
    markers: 'no_cover',
    options: `--cov --cov-append --cov-branch --cov-config --cov-context --cov-fail-under --cov-precision
      --cov-report --cov-reset --no-cov --no-cov-on-fail`
  },
  {
    name: 'pytest-custom-exit-code',
    acts: 'unasked',
    loads: 'custom_exit_code pytest_custom_exit_code',
    options: '--suppress-no-test-exit-code --suppress-tests-failed-exit-code'
  },
  {
    name: 'pytest-datadir',
    acts: 'on-request',
    loads: 'pytest-datadir pytest_datadir.plugin',
    fixtures: 'datadir? lazy_datadir lazy_shared_datadir original_datadir shared_datadir',
    sign: /\bdatadir \/ /
  },
  {
    name: 'pytest-datafiles',
    acts: 'on-request',
    loads: 'pytest_datafiles',
    fixtures: 'datafiles',
    markers: 'datafiles'
  },
  {
    name: 'pytest-dependency',
    acts: 'on-request',
    loads: 'dependency pytest_dependency',
    markers: 'dependency?',
    options: '--ignore-unknown-dependency',
    keys: 'automark_dependency',
    sign: /\bmark\.dependency\(/
  },
  {
    name: 'pytest-describe',
    acts: 'unasked',
    loads: 'pytest-describe pytest_describe.plugin',
    keys: 'describe_docstrings describe_prefixes'
  },
  {
    name: 'pytest-django',
    acts: 'with-framework',
    framework: 'django',
    loads: 'django pytest_django.plugin',
    fixtures: `admin_client? admin_user? async_client? async_rf client? db? django_assert_max_num_queries
      django_assert_num_queries django_capture_on_commit_callbacks django_db_blocker django_db_createdb
      django_db_keepdb django_db_modify_db_settings django_db_modify_db_settings_parallel_suffix
      django_db_modify_db_settings_tox_suffix django_db_modify_db_settings_xdist_suffix
      django_db_reset_sequences django_db_serialized_rollback django_db_setup django_db_use_migrations
      django_isolated_apps django_mail_dnsname django_mail_patch_dns django_test_environment
      django_user_model django_username_field live_server? mailoutbox rf? settings? transactional_db`,
    markers: 'django_db django_isolate_apps ignore_template_errors urls?',
    options: `--create-db --dc --ds --fail-on-template-vars --liveserver --migrations? --no-migrations
      --nomigrations --reuse-db`,
    keys: `DJANGO_CONFIGURATION DJANGO_SETTINGS_MODULE FAIL_INVALID_TEMPLATE_VARS django_debug_mode
      django_find_project`
  },
  {
    name: 'pytest-docker',
    acts: 'on-request',
    loads: 'docker pytest_docker',
    fixtures: `docker_cleanup docker_compose_command docker_compose_file docker_compose_project_name docker_ip
      docker_services docker_setup`,
    options: '--container-scope'
  },
  {
    name: 'pytest-doctestplus',
    acts: 'unasked',
    loads: 'pytest_doctestplus pytest_doctestplus.plugin',
    options: `--doctest-only --doctest-plus --doctest-plus-atol --doctest-plus-generate-diff --doctest-plus-rtol
      --doctest-rst --doctest-ufunc --text-file-format`,
    keys: `doctest_norecursedirs doctest_plus doctest_plus_atol doctest_plus_rtol doctest_rst
      doctest_subpackage_requires doctest_ufunc text_file_comment_chars text_file_format`,
    hooks: 'pytest_doctestplus_diffhook'
  },
  {
    name: 'pytest-dotenv',
    acts: 'unasked',
    loads: 'dotenv pytest_dotenv.plugin',
    options: '--envfile',
    keys: 'env_files env_override_existing_values'
  },
  {
    name: 'pytest-env',
    acts: 'unasked',
    loads: 'env pytest_env.plugin',
    options: '--envfile --pytest-env-verbose',
    keys: 'env env_files env_files_skip_if_set pytest_env_limit_to_rootdir'
  },
  {
    name: 'pytest-examples',
    acts: 'on-request',
    loads: 'examples pytest_examples',
    fixtures: 'eval_example',
    options: '--update-examples --update-examples-disable-summary'
  },
  {
    name: 'pytest-factoryboy',
    acts: 'on-request',
    loads: 'pytest-factoryboy pytest_factoryboy.plugin',
    fixtures: 'factoryboy_request',
    hooks: 'pytest_factoryboy_done',
    brings: 'faker'
  },
  {
    name: 'pytest-filter-subpackage',
    acts: 'unasked',
    loads: 'pytest_filter_subpackage pytest_filter_subpackage.plugin',
    options: '--package? -P?'
  },
  {
    name: 'pytest-flakes',
    acts: 'unasked',
    loads: 'flakes pytest_flakes',
    markers: 'flakes?',
    options: '--flakes',
    keys: 'flakes-ignore'
  },
  {
    name: 'pytest-flask',
    acts: 'with-framework',
    framework: 'flask',
    loads: 'flask pytest_flask.plugin',
    fixtures: `accept_any? accept_json? accept_jsonp? accept_mimetype? client? client_class? config? live_server?`,
    markers: 'app? options?',
    options: `--live-server-clean-stop --live-server-host --live-server-port --live-server-wait
      --no-live-server-clean-stop --no-start-live-server --start-live-server`,
    keys: 'live_server_scope'
  },
  { name: 'pytest-forked', acts: 'unasked', loads: 'pytest_forked', markers: 'forked', options: '--forked' },
  {
    name: 'pytest-freezegun',
    acts: 'on-request',
    loads: 'freezegun pytest_freezegun',
    fixtures: 'freezer',
    markers: 'freeze_time',
    standsInFor: 'pytest-freezer'
  },
  {
    name: 'pytest-freezer',
    acts: 'on-request',
    loads: 'freezer pytest_freezer',
    fixtures: 'freezer',
    markers: 'freeze_time'
  },
  {
    name: 'pytest-html',
    acts: 'unasked',
    loads: 'html html_fixtures pytest_html.plugin pytest_html.fixtures',
    fixtures: 'extra? extras?',
    options: '--css? --html --self-contained-html',
    keys: `environment_table_redact_list generate_report_on_test initial_sort? max_asset_filename_length
      render_collapsed`,
    hooks: `pytest_html_duration_format pytest_html_report_title pytest_html_results_summary
      pytest_html_results_table_header pytest_html_results_table_html pytest_html_results_table_row`,
    brings: 'pytest-metadata'
  },
  {
    name: 'pytest-httpbin',
    acts: 'on-request',
    loads: 'httpbin pytest_httpbin.plugin',
    fixtures: `class_based_httpbin class_based_httpbin_secure httpbin httpbin_both httpbin_ca_bundle httpbin_secure`
  },
  {
    name: 'pytest-httpserver',
    acts: 'on-request',
    loads: 'pytest_httpserver pytest_httpserver.pytest_plugin',
    fixtures: `httpserver httpserver_ipv4 httpserver_ipv6 httpserver_listen_address httpserver_ssl_context
      make_httpserver make_httpserver_ipv4 make_httpserver_ipv6`,
    sign: /\.expect_(?:oneshot_|ordered_)?request\(/
  },
  { name: 'pytest-httpx', acts: 'on-request', loads: 'pytest_httpx', fixtures: 'httpx_mock', markers: 'httpx_mock' },
  { name: 'pytest-instafail', acts: 'unasked', loads: 'instafail pytest_instafail', options: '--instafail' },
  {
    name: 'pytest-isort',
    acts: 'unasked',
    loads: 'isort pytest_isort',
    markers: 'isort?',
    options: '--isort',
    keys: 'isort_ignore'
  },
  {
    name: 'pytest-json-report',
    acts: 'unasked',
    loads: 'pytest_jsonreport pytest_jsonreport.plugin',
    fixtures: 'json_metadata',
    options: `--json-report --json-report-file --json-report-indent --json-report-omit --json-report-summary
      --json-report-verbosity`,
    brings: 'pytest-metadata'
  },
  { name: 'pytest-lazy-fixtures', acts: 'on-request', loads: 'pytest_lazyfixture pytest_lazy_fixtures.plugin' },
  {
    name: 'pytest-localserver',
    acts: 'on-request',
    loads: 'localserver pytest_localserver.plugin',
    fixtures: 'httpserver httpsserver smtpserver',
    sign: /\.serve_content\(/
  },
  {
    name: 'pytest-markdown-docs',
    acts: 'unasked',
    loads: 'pytest_markdown_docs pytest_markdown_docs.plugin',
    options: '--markdown-docs --markdown-docs-syntax',
    hooks: 'pytest_markdown_docs_globals pytest_markdown_docs_markdown_it'
  },
  {
    name: 'pytest-md-report',
    acts: 'unasked',
    loads: 'pytest-md-report pytest_md_report.plugin',
    options: `--md-report --md-report-color --md-report-duration-precision --md-report-error-color
      --md-report-exclude-outcomes --md-report-flavor --md-report-margin --md-report-mark-cols
      --md-report-output --md-report-show-duration --md-report-skip-color --md-report-success-color
      --md-report-tee --md-report-verbose --md-report-zeros`,
    keys: `md_report md_report_color md_report_duration_precision md_report_error_color
      md_report_exclude_outcomes md_report_flavor md_report_margin md_report_mark_cols md_report_output
      md_report_show_duration md_report_skip_color md_report_success_color md_report_tee md_report_verbose
      md_report_zeros`
  },
  {
    name: 'pytest-memray',
    acts: 'unasked',
    loads: 'memray pytest_memray.plugin',
    markers: 'limit_leaked_objects limit_leaks limit_memory',
    options: `--fail-on-increase --hide-memray-summary --memray --memray-bin-path --memray-bin-prefix
      --most-allocations --native? --stacks? --trace-python-allocators`,
    keys: `fail-on-increase hide_memray_summary memray most_allocations native? stacks? trace_python_allocators
      verbosity_memray`
  },
  {
    name: 'pytest-metadata',
    acts: 'unasked',
    loads: 'metadata pytest_metadata.plugin',
    fixtures: 'include_metadata_in_junit_xml metadata?',
    options: '--metadata? --metadata-from-json --metadata-from-json-file',
    hooks: 'pytest_metadata'
  },
  {
    name: 'pytest-mock',
    acts: 'on-request',
    loads: 'pytest_mock',
    fixtures: 'class_mocker mocker module_mocker package_mocker session_mocker',
    keys: 'mock_traceback_monkeypatch mock_use_standalone_module'
  },
  {
    name: 'pytest-mpl',
    acts: 'on-request',
    loads: 'pytest_mpl pytest_mpl.plugin',
    markers: 'mpl_image_compare',
    options: `--mpl --mpl-baseline-path --mpl-baseline-relative --mpl-default-backend --mpl-default-style
      --mpl-default-tolerance --mpl-deterministic --mpl-generate-hash-library --mpl-generate-path
      --mpl-generate-summary --mpl-hash-library --mpl-no-deterministic --mpl-results-always
      --mpl-results-path --mpl-use-full-test-name`,
    keys: `mpl-baseline-path mpl-default-backend mpl-default-style mpl-default-tolerance mpl-deterministic
      mpl-generate-summary mpl-hash-library mpl-results-always mpl-results-path mpl-use-full-test-name`
  },
  {
    name: 'pytest-mypy',
    acts: 'unasked',
    loads: 'mypy pytest_mypy',
    markers: 'mypy?',
    options: `--mypy --mypy-config-file --mypy-ignore-missing-imports --mypy-no-status-check --mypy-report-style
      --mypy-xfail`
  },
  {
    name: 'pytest-mypy-plugins',
    acts: 'unasked',
    loads: 'pytest-mypy-plugins pytest_mypy_plugins.collect',
    options: `--mypy-closed-schema --mypy-extension-hook --mypy-ini-file --mypy-modify-pythonpath
      --mypy-no-silence-site-packages --mypy-pyproject-toml-file --mypy-same-process --mypy-testing-base`
  },
  {
    name: 'pytest-mysql',
    acts: 'on-request',
    loads: 'pytest_mysql pytest_mysql.plugin',
    fixtures: 'mysql? mysql_noproc mysql_proc',
    options: `--mysql-admin --mysql-dbname --mysql-host --mysql-install-db --mysql-mysqld --mysql-mysqld-safe
      --mysql-params --mysql-passwd --mysql-port --mysql-port-search-count --mysql-user`,
    keys: `mysql_admin mysql_dbname mysql_host mysql_install_db mysql_mysqld mysql_mysqld_safe mysql_params
      mysql_passwd mysql_port mysql_port_search_count mysql_user`
  },
  {
    name: 'pytest-order',
    acts: 'on-request',
    loads: 'pytest_order pytest_order.plugin',
    fixtures: 'fail_after_cannot_order',
    markers: 'order?',
    options: `--error-on-failed-ordering --fail-all-on-failed-ordering --indulgent-ordering --order-after-ff
      --order-dependencies --order-group-scope --order-marker-prefix --order-scope --order-scope-level
      --sparse-ordering`,
    sign: /\bmark\.order\(/
  },
  {
    name: 'pytest-ordering',
    acts: 'on-request',
    loads: 'pytest_ordering',
    markers: 'run?',
    sign: /\bmark\.run\(order/
  },
  {
    name: 'pytest-playwright',
    acts: 'on-request',
    framework: 'playwright',
    loads: 'playwright pytest_playwright.pytest_playwright',
    fixtures: `base_url? browser? browser_channel? browser_context_args browser_name? browser_type?
      browser_type_launch_args connect_options? context? delete_output_dir? device? is_chromium? is_firefox?
      is_webkit? launch_browser? new_context? output_path? page? playwright?`,
    markers: 'browser_context_args only_browser skip_browser',
    options: `--base-url? --browser? --browser-channel --device? --full-page-screenshot --headed? --output?
      --playwright-debug --screenshot? --slowmo --tracing? --video?`,
    keys: 'base_url?',
    standsInFor: 'pytest-base-url',
    sign: /\bpage\.(?:goto|locator|get_by_\w+)\(/
  },
  {
    name: 'pytest-playwright-asyncio',
    acts: 'on-request',
    framework: 'playwright',
    loads: 'playwright-asyncio pytest_playwright_asyncio.pytest_playwright',
    fixtures: `base_url? browser? browser_channel? browser_context_args browser_name? browser_type?
      browser_type_launch_args connect_options? context? delete_output_dir? device? is_chromium? is_firefox?
      is_webkit? launch_browser? new_context? output_path? page? playwright?`,
    markers: 'browser_context_args only_browser skip_browser',
    options: `--base-url? --browser? --browser-channel --device? --full-page-screenshot --headed? --output?
      --playwright-debug --screenshot? --slowmo --tracing? --video?`,
    keys: 'base_url?',
    brings: 'pytest-asyncio',
    standsInFor: 'pytest-playwright'
  },
  {
    name: 'pytest-postgresql',
    acts: 'on-request',
    loads: 'pytest_postgresql pytest_postgresql.plugin',
    fixtures: 'postgresql? postgresql_async postgresql_noproc postgresql_proc',
    options: `--postgresql-create-strategy --postgresql-dbname --postgresql-drop-test-database --postgresql-exec
      --postgresql-host --postgresql-load --postgresql-load-autocommit --postgresql-maintenance-dbname
      --postgresql-options --postgresql-password --postgresql-port --postgresql-port-search-count
      --postgresql-postgres-options --postgresql-startparams --postgresql-unixsocketdir --postgresql-user`,
    keys: `postgresql_create_strategy postgresql_dbname postgresql_exec postgresql_host postgresql_load
      postgresql_load_autocommit postgresql_maintenance_dbname postgresql_options postgresql_password
      postgresql_port postgresql_port_search_count postgresql_postgres_options postgresql_startparams
      postgresql_unixsocketdir postgresql_user`
  },
  {
    name: 'pytest-profiling',
    acts: 'unasked',
    loads: 'profiling pytest_profiling',
    options: '--element-number --profile? --profile-svg --pstats-dir --strip-dirs'
  },
  {
    name: 'pytest-pycodestyle',
    acts: 'unasked',
    loads: 'pycodestyle pytest_pycodestyle',
    markers: 'pycodestyle?',
    options: '--pycodestyle'
  },
  {
    name: 'pytest-pylint',
    acts: 'unasked',
    loads: 'pylint pytest_pylint.plugin',
    markers: 'pylint?',
    options: `--no-pylint --pylint --pylint-error-types --pylint-ignore --pylint-ignore-patterns --pylint-jobs
      --pylint-output-file --pylint-rcfile`
  },
  {
    name: 'pytest-qt',
    acts: 'on-request',
    loads: 'pytest-qt pytestqt.plugin',
    fixtures: 'qapp qapp_args? qapp_cls qtbot qtlog qtmodeltester',
    markers: 'no_qt_log qt_log_ignore qt_log_level_fail qt_no_exception_capture',
    options: '--no-qt-log --qt-log-format',
    keys: 'qt_api qt_default_raising qt_log_ignore qt_log_level_fail qt_no_exception_capture qt_qapp_name'
  },
  {
    name: 'pytest-random-order',
    acts: 'unasked',
    loads: 'random_order random_order.plugin',
    markers: 'random_order',
    options: '--random-order --random-order-bucket --random-order-seed'
  },
  {
    name: 'pytest-randomly',
    acts: 'unasked',
    loads: 'randomly pytest_randomly',
    fixtures: 'faker_seed?',
    options: '--randomly-dont-reorganize --randomly-dont-reset-seed --randomly-seed'
  },
  {
    name: 'pytest-recording',
    acts: 'on-request',
    loads: 'recording pytest_recording.plugin',
    fixtures: `allow_private_ips allowed_hosts? block_network? disable_recording record_mode? vcr? vcr_cassette_dir
      vcr_config vcr_markers`,
    markers: 'allowed_hosts? block_network default_cassette vcr',
    options: '--allow-private-ips --allowed-hosts? --block-network --disable-recording --record-mode?',
    hooks: 'pytest_recording_configure'
  },
  {
    name: 'pytest-redis',
    acts: 'on-request',
    loads: 'pytest_redis pytest_redis.plugin',
    fixtures: 'redis_noproc redis_proc redisdb redisdb_async',
    options: `--redis-client-decode --redis-compression --redis-datadir --redis-db-count --redis-exec --redis-host
      --redis-loglevel --redis-modules --redis-password --redis-port --redis-port-search-count
      --redis-rdbchecksum --redis-save --redis-syslog --redis-timeout --redis-username`,
    keys: `redis_compression redis_datadir redis_db_count redis_decode redis_exec redis_host redis_loglevel
      redis_modules redis_password redis_port redis_port_search_count redis_rdbchecksum redis_save
      redis_syslog redis_timeout redis_username`
  },
  {
    name: 'pytest-regressions',
    acts: 'on-request',
    loads: 'regressions pytest_regressions.plugin',
    fixtures: `data_regression dataframe_regression file_regression image_regression ndarrays_regression
      num_regression`,
    options: '--force-regen --regen-all --with-test-class-names',
    brings: 'pytest-datadir'
  },
  {
    name: 'pytest-remotedata',
    acts: 'unasked',
    loads: 'pytest_remotedata pytest_remotedata.plugin',
    markers: 'internet_off remote_data?',
    options: '--remote-data?',
    keys: 'remote_data_strict'
  },
  {
    name: 'pytest-repeat',
    acts: 'unasked',
    loads: 'repeat pytest_repeat',
    markers: 'repeat?',
    options: '--count --repeat-scope',
    sign: /\bmark\.repeat\(/
  },
  {
    name: 'pytest-reportlog',
    acts: 'unasked',
    loads: 'pytest_reportlog pytest_reportlog.plugin',
    options: '--report-log --report-log-exclude-logs-on-passed-tests'
  },
  {
    name: 'pytest-rerunfailures',
    acts: 'unasked',
    loads: 'rerunfailures pytest_rerunfailures',
    markers: 'flaky',
    options: `--fail-on-flaky --force-reruns --max-suite-reruns --only-rerun --rerun-except --rerun-exclude-path
      --rerun-show-tracebacks --reruns --reruns-delay --reruns-delay-backoff-factor --reruns-mode`,
    keys: 'only_rerun rerun_except reruns reruns_delay reruns_delay_backoff_factor',
    sign: /\breruns(?:_delay)? ?=/
  },
  {
    name: 'pytest-responses',
    acts: 'unasked',
    framework: 'responses',
    loads: 'pytest-responses pytest_responses',
    fixtures: 'responses?',
    markers: 'withoutresponses'
  },
  {
    name: 'pytest-retry',
    acts: 'unasked',
    loads: 'pytest-retry pytest_retry.retry_plugin',
    markers: 'flaky',
    options: '--cumulative-timing --retries? --retry-delay --retry-outcome',
    keys: 'cumulative_timing retries? retry_delay? retry_outcome',
    hooks: 'pytest_set_excluded_exceptions pytest_set_filtered_exceptions',
    sign: /\bflaky\(\s*retries ?=/
  },
  {
    name: 'pytest-ruff',
    acts: 'unasked',
    loads: 'ruff pytest_ruff',
    markers: 'ruff?',
    options: '--ruff --ruff-config --ruff-format'
  },
  {
    name: 'pytest-run-parallel',
    acts: 'unasked',
    loads: 'run-parallel pytest_run_parallel.plugin',
    fixtures: 'iteration_index? num_iterations? num_parallel_threads thread_comp thread_index?',
    markers: 'force_parallel_threads iterations? parallel_threads parallel_threads_limit thread_unsafe?',
    options: `--forever? --ignore-gil-enabled --iterations? --mark-ctypes-as-unsafe --mark-hypothesis-as-unsafe
      --mark-warnings-as-unsafe --parallel-threads --skip-thread-unsafe`,
    keys: 'thread_unsafe_fixtures thread_unsafe_functions'
  },
  {
    name: 'pytest-sanic',
    acts: 'unasked',
    framework: 'sanic',
    loads: 'sanic pytest_sanic.plugin',
    fixtures: 'loop? sanic_client test_client? test_server? unused_port?',
    options: '--loop?'
  },
  {
    name: 'pytest-selenium',
    acts: 'on-request',
    framework: 'selenium',
    loads: 'selenium selenium_safety pytest_selenium.pytest_selenium pytest_selenium.safety',
    fixtures: `capabilities? chrome_options? chrome_service? driver? driver_args? driver_class? driver_kwargs?
      driver_log? driver_path? edge_options? edge_service? firefox_options? firefox_service? ie_options?
      ie_service? remote_options? safari_options? safari_service? selenium sensitive_url
      session_capabilities?`,
    markers: 'capabilities? firefox_arguments firefox_preferences nondestructive?',
    options: `--capability? --driver? --driver-path? --event-listener --selenium-host --selenium-port
      --sensitive-url`,
    keys: `max_driver_init_attempts saucelabs_data_center saucelabs_job_auth selenium_capture_debug
      selenium_exclude_debug sensitive_url`,
    hooks: 'pytest_selenium_capture_debug pytest_selenium_runtest_makereport',
    brings: 'pytest-base-url pytest-html pytest-metadata pytest-variables'
  },
  {
    name: 'pytest-snapshot',
    acts: 'on-request',
    loads: 'snapshot pytest_snapshot.plugin',
    fixtures: 'snapshot',
    options: '--allow-snapshot-deletion --snapshot-update'
  },
  {
    name: 'pytest-socket',
    acts: 'unasked',
    loads: 'socket pytest_socket',
    fixtures: 'socket_disabled socket_enabled',
    markers: 'allow_hosts disable_socket enable_socket',
    options: '--allow-hosts --allow-unix-socket --disable-socket --force-enable-socket'
  },
  {
    name: 'pytest-spec',
    acts: 'unasked',
    loads: 'pytest_spec pytest_spec.plugin',
    options: '--spec?',
    keys: `spec_container_format spec_failure_indicator spec_header_format spec_ignore spec_indent
      spec_skipped_indicator spec_success_indicator spec_test_format`
  },
  {
    name: 'pytest-speed',
    acts: 'on-request',
    loads: 'speed pytest_speed',
    fixtures: 'bench? benchmark benchmark_collection',
    markers: 'benchmark? speed?',
    options: `--bench --bench-save --benchmark-columns --benchmark-disable --benchmark-enable --benchmark-group-by
      --benchmark-save --benchmark-warmup`,
    standsInFor: 'pytest-benchmark'
  },
  {
    name: 'pytest-split',
    acts: 'unasked',
    loads: 'pytest-split pytest_split.plugin',
    options: '--clean-durations --durations-path --group? --splits --splitting-algorithm --store-durations'
  },
  {
    name: 'pytest-structlog',
    acts: 'on-request',
    framework: 'structlog',
    loads: 'pytest-structlog pytest_structlog',
    fixtures: 'log?',
    options: '--structlog-evict --structlog-explicit --structlog-keep --structlog-settings-report',
    keys: 'structlog_evict structlog_explicit structlog_keep structlog_settings_report'
  },
  {
    name: 'pytest-subprocess',
    acts: 'on-request',
    loads: 'pytest-subprocess pytest_subprocess.fixtures',
    fixtures: 'fake_process fp?',
    sign: /\bfp\.register\(/
  },
  {
    name: 'pytest-sugar',
    acts: 'unasked',
    loads: 'sugar pytest_sugar',
    options: '--force-sugar --old-summary --sugar-no-trace --sugar-trace-dir'
  },
  {
    name: 'pytest-testinfra',
    acts: 'on-request',
    framework: 'testinfra',
    loads: 'pytest11.testinfra testinfra.plugin',
    fixtures: 'host?',
    options: `--ansible-inventory --connection? --force-ansible --hosts? --nagios --ssh-config --ssh-extra-args
      --ssh-identity-file --sudo? --sudo-user?`,
    sign: /\bhost\.(?:package|service|file)\(/
  },
  {
    name: 'pytest-testmon',
    acts: 'unasked',
    loads: 'pytest-testmon testmon.pytest_testmon',
    options: `--no-testmon --testmon --testmon-env --testmon-forceselect --testmon-nocollect --testmon-noselect
      --testmon-singleprocess --tmnet --tmnet-mirror`,
    keys: 'environment_expression? testmon_ignore_dependencies tmnet_api_key tmnet_url'
  },
  {
    name: 'pytest-textual-snapshot',
    acts: 'on-request',
    loads: 'textual-snapshot pytest_textual_snapshot',
    fixtures: 'snap_compare',
    options: '--snapshot-report',
    brings: 'syrupy'
  },
  {
    name: 'pytest-timeout',
    acts: 'unasked',
    loads: 'timeout pytest_timeout',
    markers: 'timeout',
    options: '--session-timeout --timeout --timeout-disable-debugger-detection --timeout-method --timeout_method',
    keys: 'session_timeout timeout timeout_disable_debugger_detection timeout_func_only timeout_method',
    hooks: 'pytest_timeout_cancel_timer pytest_timeout_set_timer'
  },
  {
    name: 'pytest-timeouts',
    acts: 'unasked',
    loads: 'timeouts pytest_timeouts',
    markers: 'execution_timeout setup_timeout teardown_timeout',
    options: '--execution-timeout --setup-timeout --teardown-timeout --timeouts-order',
    keys: 'execution_timeout setup_timeout teardown_timeout'
  },
  {
    name: 'pytest-tornado',
    acts: 'unasked',
    framework: 'tornado',
    loads: 'tornado pytest_tornado.plugin',
    fixtures: 'base_url? http_client? http_port? http_server? https_client? https_port? https_server? io_loop?',
    markers: 'gen_test',
    options: '--app-fixture --async-test-timeout --ssl-options-fixture'
  },
  {
    name: 'pytest-tornasync',
    acts: 'unasked',
    framework: 'tornado',
    loads: 'tornado pytest_tornasync.plugin',
    fixtures: 'http_client? http_server? http_server_client? http_server_port? io_loop?',
    options: '--app-fixture --async-test-timeout'
  },
  {
    name: 'pytest-trio',
    acts: 'on-request',
    framework: 'trio',
    loads: 'trio pytest_trio.plugin',
    fixtures: 'autojump_clock mock_clock? nursery?',
    markers: 'trio',
    keys: 'trio_mode trio_run'
  },
  {
    name: 'pytest-twisted',
    acts: 'unasked',
    loads: 'twisted pytest_twisted',
    fixtures: 'twisted_greenlet',
    options: '--reactor?'
  },
  { name: 'pytest-unordered', acts: 'on-request', loads: 'unordered pytest_unordered' },
  {
    name: 'pytest-variables',
    acts: 'unasked',
    loads: 'variables pytest_variables.plugin',
    fixtures: 'variables?',
    options: '--variables?',
    keys: 'yaml_loader?'
  },
  {
    name: 'pytest-vcr',
    acts: 'on-request',
    loads: 'vcr pytest_vcr',
    fixtures: 'vcr? vcr_cassette vcr_cassette_dir vcr_cassette_name vcr_config',
    markers: 'vcr',
    options: '--disable-vcr --vcr-record --vcr-record-mode'
  },
  {
    name: 'pytest-xdist',
    acts: 'unasked',
    loads: 'xdist xdist.looponfail xdist.plugin',
    fixtures: 'testrun_uid worker_id',
    markers: 'xdist_group',
    options: `--dist --loadscope-reorder --looponfail --max-worker-restart --maxprocesses --maxschedchunk
      --no-loadscope-reorder --numprocesses --px --ramp --rsyncdir --rsyncignore --testrunuid --tx -d? -f?
      -n`,
    keys: 'looponfailroots rsyncdirs rsyncignore',
    hooks: `pytest_configure_node pytest_handlecrashitem pytest_testnodedown pytest_testnodeready
      pytest_xdist_auto_num_workers pytest_xdist_getremotemodule pytest_xdist_make_scheduler
      pytest_xdist_newgateway pytest_xdist_node_collection_finished pytest_xdist_rsyncfinish
      pytest_xdist_rsyncstart pytest_xdist_setupnodes`
  },
  {
    name: 'pytest-xprocess',
    acts: 'on-request',
    loads: 'xprocess xprocess.pytest_xprocess',
    fixtures: 'xprocess',
    options: '--xkill --xshow'
  },
  {
    name: 'pytest-xvfb',
    acts: 'unasked',
    loads: 'xvfb pytest_xvfb',
    fixtures: 'xvfb?',
    markers: 'no_xvfb',
    options: '--no-xvfb --xvfb-backend',
    keys: 'xvfb_args xvfb_colordepth xvfb_height xvfb_width xvfb_xauth',
    hooks: 'pytest_xvfb_disable'
  },
  {
    name: 'xdoctest',
    acts: 'unasked',
    loads: 'xdoctest xdoctest.plugin',
    fixtures: 'xdoctest_namespace',
    options: `--xdoc --xdoc-analysis --xdoc-colored --xdoc-glob --xdoc-global-exec --xdoc-nocolor --xdoc-offset
      --xdoc-options --xdoc-quiet --xdoc-report --xdoc-silent --xdoc-style --xdoc-supress-import-errors
      --xdoc-verbose --xdoctest --xdoctest-analysis --xdoctest-colored --xdoctest-glob
      --xdoctest-global-exec --xdoctest-ignore-syntax-errors --xdoctest-modules --xdoctest-nocolor
      --xdoctest-offset --xdoctest-options --xdoctest-quiet --xdoctest-report --xdoctest-silent
      --xdoctest-style --xdoctest-supress-import-errors --xdoctest-verbose`,
    keys: 'xdoctest_encoding'
  },
  {
    name: 'anyio',
    acts: 'library',
    loads: 'anyio anyio.pytest_plugin',
    fixtures: `anyio_backend anyio_backend_name anyio_backend_options free_tcp_port free_tcp_port_factory
      free_udp_port free_udp_port_factory`,
    markers: 'anyio',
    options: '--anyio-mode',
    keys: 'anyio_mode'
  },
  {
    name: 'aresponses',
    acts: 'library',
    loads: 'aresponses aresponses.main',
    fixtures: 'aresponses',
    brings: 'pytest-asyncio'
  },
  {
    name: 'betamax',
    acts: 'library',
    loads: 'pytest-betamax betamax.fixtures.pytest',
    fixtures: 'betamax_parametrized_recorder betamax_parametrized_session betamax_recorder betamax_session'
  },
  { name: 'Faker', acts: 'library', loads: 'faker faker.contrib.pytest.plugin', fixtures: 'faker' },
  {
    name: 'flaky',
    acts: 'library',
    loads: 'flaky flaky.flaky_pytest_plugin',
    markers: 'flaky',
    options: '--force-flaky --max-runs --min-passes --no-flaky-report --no-success-flaky-report',
    sign: /\bmax_runs ?=/
  },
  {
    name: 'hypothesis',
    acts: 'library',
    loads: 'hypothesispytest _hypothesis_pytestplugin',
    markers: 'hypothesis?',
    options: `--hypothesis-explain --hypothesis-profile --hypothesis-seed --hypothesis-show-statistics
      --hypothesis-verbosity`
  },
  {
    name: 'inline-snapshot',
    acts: 'library',
    loads: 'inline_snapshot inline_snapshot.pytest_plugin',
    fixtures: 'snapshot_check',
    options: '--inline-snapshot'
  },
  { name: 'pook', acts: 'library', loads: 'pook pook.pytest_fixture', fixtures: 'pook' },
  {
    name: 'pyfakefs',
    acts: 'library',
    loads: 'fakefs pyfakefs.pytest_plugin',
    fixtures: 'fs fs_class fs_module fs_session'
  },
  {
    name: 'requests-mock',
    acts: 'library',
    loads: 'requests_mock requests_mock.contrib._pytest_plugin',
    fixtures: 'requests_mock',
    keys: 'requests_mock_case_sensitive'
  },
  { name: 'respx', acts: 'library', loads: 'respx respx.plugin', fixtures: 'respx_mock', markers: 'respx' },
  {
    name: 'snapshottest',
    acts: 'library',
    loads: 'snapshottest snapshottest.pytest',
    fixtures: 'snapshot',
    options: '--snapshot-update --snapshot-verbose'
  },
  {
    name: 'syrupy',
    acts: 'library',
    loads: 'syrupy',
    fixtures: 'snapshot',
    markers: 'syrupy_snapshot',
    options: `--snapshot-declaration-order --snapshot-default-extension --snapshot-details --snapshot-diff-mode
      --snapshot-dirname --snapshot-disable-unused --snapshot-file-lock-timeout
      --snapshot-ignore-file-extensions --snapshot-no-cleanup --snapshot-no-colors
      --snapshot-patch-pycharm-diff --snapshot-update --snapshot-update-new-only --snapshot-warn-unused`,
    sign: /== snapshot\b/
  },
  { name: 'time-machine', acts: 'library', loads: 'time_machine', fixtures: 'time_machine', markers: 'time_machine' },
  {
    name: 'typeguard',
    acts: 'library',
    loads: 'typeguard typeguard._pytest_plugin',
    options: `--typeguard-collection-check-strategy --typeguard-debug-instrumentation --typeguard-forward-ref-policy
      --typeguard-packages --typeguard-packages-ignore --typeguard-typecheck-fail-callback`,
    keys: `typeguard-collection-check-strategy typeguard-debug-instrumentation typeguard-forward-ref-policy
      typeguard-packages typeguard-packages-ignore typeguard-typecheck-fail-callback`
  }
]

/** Packages that add nothing of note themselves, with the keys of the plugins that they install. */
export const PLUGIN_BUNDLES: readonly { name: string; brings: string }[] = [
  { name: 'pytest-cover', brings: 'pytest-cov' },
  { name: 'pytest-coverage', brings: 'pytest-cover' },
  {
    name: 'pytest-homeassistant-custom-component',
    brings: `pytest-aiohttp pytest-asyncio pytest-codspeed pytest-cov pytest-freezer pytest-socket pytest-timeout
      pytest-unordered pytest-xdist requests-mock respx syrupy`
  }
]
