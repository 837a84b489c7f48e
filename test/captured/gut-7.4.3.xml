<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="GutTests" failures="2" tests="5" >
  <testsuite name="res://test/unit/test_a.gd" tests="4" failures="1" skipped="1" >
      <testcase name="test_wrong" assertions="1" status="fail" classname="res://test/unit/test_a.gd" >
      <failure message="failed">["a<b & c"] expected to equal [""x""]:  
            at line -1</failure></testcase>
      <testcase name="test_later" assertions="0" status="pending" classname="res://test/unit/test_a.gd" >
      <skipped message="pending">soon</skipped></testcase>
      <testcase name="test_adds" assertions="1" status="pass" classname="res://test/unit/test_a.gd" >
      </testcase>
      <testcase name="test_crashes" assertions="0" status="no asserts" classname="res://test/unit/test_a.gd" >
      </testcase>
      </testsuite>
  <testsuite name="res://test/unit/test_a.gd.TestInner" tests="1" failures="1" skipped="0" >
      <testcase name="test_inner" assertions="1" status="fail" classname="res://test/unit/test_a.gd.TestInner" >
      <failure message="failed">
            at line -1</failure></testcase>
      </testsuite>
  </testsuites>