import { breaks, passesOneTest } from '../sample-projects.js';

const SETTINGS = [
  'INSTALLED_APPS = ["shop"]',
  'DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": "db.sqlite3"}}',
];
// Only this plugin has the fixture `db`, which makes the tables.
const expecting = (count) => [
  'from shop.models import Item',
  'def test_items(db):',
  `    assert Item.objects.count() == ${count}`,
];

export default {
  tool: 'pytest-django',
  runsWithin: 'pytest',
  files: {
    'requirements.txt': 'django\n',
    'manage.py': ['import os', 'os.environ.setdefault("DJANGO_SETTINGS_MODULE", "shop.settings")'],
    'shop/__init__.py': '',
    'shop/settings.py': SETTINGS,
    'shop/models.py': ['from django.db import models', 'class Item(models.Model): pass'],
    'tests/test_items.py': expecting(0),
  },
  clean: { verify: passesOneTest },
  faulty: {
    files: { 'tests/test_items.py': expecting(1) },
    finds: ['tests/test_items.py:3 test-failed'],
  },
  crashing: {
    files: { 'shop/settings.py': 'INSTALLED_APPS = ["absent_app"]\n' },
    verify: breaks('tests', /pytest/, /absent_app/),
  },
};
