<?xml version="1.0" encoding="UTF-8"?>
<phpunit bootstrap="vendor/autoload.php" cacheDirectory=".cache/phpunit" failOnRisky="true" failOnWarning="true" failOnNotice="true">
  <testsuites>
    <testsuite name="package">
      <directory>tests</directory>
    </testsuite>
  </testsuites>
  <php>
    <env name="APP_ENV" value="testing"/>
    <env name="APP_KEY" value="0123456789abcdef0123456789abcdef"/>
    <env name="CACHE_STORE" value="array"/>
    <env name="LOG_CHANNEL" value="single"/>
    <env name="SESSION_DRIVER" value="array"/>
  </php>
</phpunit>
