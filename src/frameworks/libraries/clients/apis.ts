// The clients of services that others run.
import type { Client } from './client.js';

const APIS: Record<string, string> = {
  stripe:
    'stripe @stripe/* github.com/stripe/stripe-go* async-stripe com.stripe* Stripe.net stripe/stripe-php laravel/cashier stripity_stripe',
  paypal: '@paypal/* paypalrestsdk',
  braintree: 'braintree',
  plaid: 'plaid plaid-python',
  openai: `openai @ai-sdk/openai @langchain/openai langchain-openai langchain_openai github.com/openai/openai-go*
    github.com/sashabaranov/go-openai async-openai com.openai* OpenAI Azure.AI.OpenAI ruby-openai openai-php/*`,
  anthropic: `anthropic @anthropic-ai/sdk @ai-sdk/anthropic @langchain/anthropic langchain-anthropic langchain_anthropic
    github.com/anthropics/anthropic-sdk-go com.anthropic*`,
  gemini:
    '@google/genai @google/generative-ai @ai-sdk/google google-genai google-generativeai google.golang.org/genai',
  ollama: 'ollama',
  huggingface: '@huggingface/inference @huggingface/hub huggingface-hub huggingface_hub',
  pinecone: 'pinecone pinecone-client @pinecone-database/pinecone',
  algolia: 'algoliasearch algolia algolia/*',
  aws: 'aws-sdk boto3 aioboto3 github.com/aws/aws-sdk-go aws/aws-sdk-php',
  firebase:
    'firebase firebase-admin firebase_admin firebase_core firebase.google.com/go* com.google.firebase:*',
  supabase: 'supabase @supabase/supabase-js @supabase/ssr supabase_flutter',
  auth0: 'auth0 @auth0/nextjs-auth0 @auth0/auth0-react @auth0/auth0-spa-js auth0-python',
  clerk: '@clerk/*',
  cloudinary: 'cloudinary',
  twilio: 'twilio twilio-ruby github.com/twilio/twilio-go com.twilio* Twilio twilio/sdk',
  sendgrid: 'sendgrid @sendgrid/mail sendgrid-ruby github.com/sendgrid/sendgrid-go com.sendgrid* SendGrid',
  mailgun: 'mailgun.js mailgun-js mailgun-ruby github.com/mailgun/mailgun-go* symfony/mailgun-mailer',
  postmark: 'postmark postmark-rails postmarker',
  resend: 'resend',
  ses: '@aws-sdk/client-ses @aws-sdk/client-sesv2 aws-sdk-ses',
  slack:
    '@slack/web-api @slack/bolt @slack/webhook slack-sdk slack_sdk slack_bolt github.com/slack-go/slack slack-ruby-client slack-notifier',
  discord: 'discord.js discord discord.py github.com/bwmarrin/discordgo serenity',
  telegram: 'telegraf grammy node-telegram-bot-api python-telegram-bot telegram aiogram teloxide',
  github:
    'octokit @octokit/rest @octokit/core @octokit/graphql pygithub github.com/google/go-github* github.com/cli/go-gh* octocrab Octokit',
  sentry: `@sentry/node @sentry/browser @sentry/react @sentry/nextjs @sentry/vue @sentry/sveltekit @sentry/cloudflare sentry
    sentry-sdk sentry_sdk github.com/getsentry/sentry-go io.sentry* Sentry* sentry-ruby sentry-rails sentry/* sentry_flutter`,
  datadog: 'dd-trace ddtrace datadog @datadog/browser-rum gopkg.in/DataDog/dd-trace-go.v1',
  posthog: 'posthog posthog-js posthog-node github.com/posthog/posthog-go',
};

export const API_CLIENTS = Object.entries(APIS).map(([name, libraries]): Client => [name, 'api', libraries]);
