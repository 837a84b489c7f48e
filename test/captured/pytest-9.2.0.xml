<?xml version="1.0" encoding="utf-8"?><testsuites name="pytest tests"><testsuite name="pytest" errors="0" failures="1" skipped="0" tests="2" time="0.063" timestamp="2026-12-20T02:12:49.618842+00:00"><testcase classname="test_app" name="test_ok" file="test_app.py" line="0" time="0.001" /><testcase classname="test_app" name="test_bad" file="test_app.py" line="4" time="0.001"><failure message="assert 1 == 2">def test_bad():
&gt;       assert 1 == 2
E       assert 1 == 2

test_app.py:6: AssertionError</failure></testcase></testsuite></testsuites>